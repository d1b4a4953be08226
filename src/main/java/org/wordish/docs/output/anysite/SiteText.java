package org.wordish.docs.output.anysite;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import org.jsoup.Jsoup;

/** A file's text, in a charset that gives the very same bytes back. */
record SiteText(String text, Charset charset) {
  /** A browser looks no further for a page's charset. */
  private static final int HEAD = 1024;

  static SiteText of(byte[] bytes) throws IOException {
    String text = new String(bytes, UTF_8);
    if (text.indexOf('\uFFFD') < 0) {
      return new SiteText(text, UTF_8);
    }
    Charset declared = Jsoup.parse(new ByteArrayInputStream(bytes, 0, HEAD), null, "").charset();
    if (declared.equals(UTF_16)) {
      declared = bytes[0] == (byte) 0xfe ? UTF_16BE : UTF_16LE;
    }
    // Latin-1 has a character for every byte, so even a faulty file keeps its bytes.
    SiteText read = new SiteText(new String(bytes, declared), declared);
    return Arrays.equals(read.text.getBytes(declared), bytes)
        ? read
        : new SiteText(new String(bytes, ISO_8859_1), ISO_8859_1);
  }

  /** Markup that means the same in whichever charset a page is. */
  static String inAscii(String html) {
    StringBuilder ascii = new StringBuilder(html.length());
    for (int i = 0; i < html.length(); i += Character.charCount(html.codePointAt(i))) {
      int c = html.codePointAt(i);
      if (c < 0x80) {
        ascii.append((char) c);
      } else {
        ascii.append("&#").append(c).append(';');
      }
    }
    return ascii.toString();
  }

  /** Replaces the file that it was read from, unless nothing has changed. */
  void replaceBy(String other, String file, BuiltSite site) {
    if (!other.equals(text)) {
      site.write(file, other.getBytes(charset));
    }
  }
}
