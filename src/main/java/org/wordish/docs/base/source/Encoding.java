package org.wordish.docs.base.source;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.wordish.docs.base.diagnostics.InputException;
import org.wordish.docs.base.diagnostics.Location;

/** How a file's text is stored, so that it can be written back in the same way. */
public record Encoding(Charset charset, boolean hasByteOrderMark) {
  private static final String MARK = "\uFEFF";

  /** The charset with this Python or Java name, such as {@code latin-1} or {@code utf-8-sig}. */
  public static Optional<Charset> charsetNamed(String name) {
    if (name.equals(UTF_8.name())) {
      return Optional.of(UTF_8);
    }
    String plain = name.toLowerCase(Locale.ROOT).replace('_', '-').replace("-sig", "");
    for (String spelling : List.of(name, plain, plain.replace("-", ""))) {
      if (spelling.matches("\\p{Alnum}[\\w.:+-]*") && Charset.isSupported(spelling)) {
        return Optional.of(Charset.forName(spelling));
      }
    }
    return Optional.empty();
  }

  static Encoding detect(byte[] bytes, Charset declared) {
    for (Charset marked : List.of(UTF_8, UTF_16LE, UTF_16BE)) {
      ByteBuffer mark = marked.encode(MARK);
      int length = mark.remaining();
      if (bytes.length >= length && ByteBuffer.wrap(bytes, 0, length).equals(mark)) {
        return new Encoding(marked, true);
      }
    }
    return new Encoding(declared, false);
  }

  String decode(byte[] bytes, String fileName) {
    String decoded = new String(bytes, charset);
    // That way is quick, but puts a replacement character where the bytes are faulty.
    if (decoded.indexOf('\uFFFD') >= 0 || decoded.indexOf('\0') >= 0) {
      requireText(bytes, fileName);
    }
    return hasByteOrderMark ? decoded.substring(1) : decoded;
  }

  private void requireText(byte[] bytes, String fileName) {
    CharsetDecoder decoder = charset.newDecoder();
    CharBuffer text = CharBuffer.allocate((int) (bytes.length * decoder.maxCharsPerByte()) + 1);
    boolean faulty = decoder.decode(ByteBuffer.wrap(bytes), text, true).isError();
    String decoded = text.flip().toString();
    // UTF-16 without its mark is valid UTF-8 that is full of NULs.
    int nul = decoded.indexOf('\0');
    if (faulty || nul >= 0) {
      long line = ((nul < 0 ? decoded : decoded.substring(0, nul)) + ".").lines().count();
      throw new InputException(
          Location.of(fileName, (int) line),
          "this line is not %s text; save the file as UTF-8, or set source_encoding"
              .formatted(charset.name()));
    }
  }

  public byte[] encode(String text) throws CharacterCodingException {
    ByteBuffer encoded =
        charset.newEncoder().encode(CharBuffer.wrap(hasByteOrderMark ? MARK + text : text));
    byte[] bytes = new byte[encoded.remaining()];
    encoded.get(bytes);
    return bytes;
  }
}
