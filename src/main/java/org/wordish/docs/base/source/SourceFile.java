package org.wordish.docs.base.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.diagnostics.InputException;
import org.wordish.docs.base.diagnostics.Location;

/** The text of one file, as it was when it was read. */
public final class SourceFile {
  private static final int MAX_MEGABYTES = 20;

  private final String name;
  private final @Nullable Path path;
  private final String text;
  private final Encoding encoding;

  private final SourceFormat format;

  private SourceFile(String name, @Nullable Path path, String text, Encoding encoding) {
    this(name, path, text, encoding, SourceFormat.bySuffix(name));
  }

  private SourceFile(
      String name, @Nullable Path path, String text, Encoding encoding, SourceFormat format) {
    this.format = format;
    this.name = name;
    this.path = path;
    this.text = text;
    this.encoding = encoding;
  }

  /** Text that is in no file. */
  public static SourceFile of(String name, String text) {
    return new SourceFile(name, null, text, new Encoding(UTF_8, false));
  }

  /**
   * Reads a file. Messages name it by this path, so pass it as the user would write it.
   *
   * @throws InputException if it is unreadable, too large, or not in the encoding
   */
  public static SourceFile read(Path path, Charset declared) {
    String name = path.normalize().toString();
    try (InputStream in = Files.newInputStream(path)) {
      return read(name, path, in, declared);
    } catch (IOException e) {
      throw InputException.of(Location.of(name, 0), "cannot read it", e);
    }
  }

  public static SourceFile read(String name, @Nullable Path path, InputStream in, Charset declared)
      throws IOException {
    int limit = MAX_MEGABYTES << 20;
    byte[] bytes = in.readNBytes(limit + 1);
    if (bytes.length > limit) {
      throw new InputException(
          Location.of(name, 0), "a source file may hold at most " + MAX_MEGABYTES + " MB");
    }
    Encoding encoding = Encoding.detect(bytes, declared);
    return new SourceFile(name, path, encoding.decode(bytes, name), encoding);
  }

  /** What messages and reports call it. */
  public String name() {
    return name;
  }

  public @Nullable Path path() {
    return path;
  }

  /** The whole text, with its own line ends and no byte order mark. */
  public String text() {
    return text;
  }

  public Encoding encoding() {
    return encoding;
  }

  public Position at(int line) {
    return new Position(this, line);
  }

  /** A new list of its lines, whichever line ends it has. */
  public List<Line> lines() {
    List<Line> lines = new ArrayList<>();
    text.lines().forEachOrdered(raw -> lines.add(Line.of(raw, at(lines.size() + 1))));
    return lines;
  }

  @Override
  public String toString() {
    return name;
  }

  /** The format in which it is read: the usual one for its name, unless {@link #readAs} chose. */
  public SourceFormat format() {
    return format;
  }

  /** The same text, for the parser of this format. */
  public SourceFile readAs(SourceFormat other) {
    return other == format ? this : new SourceFile(name, path, text, encoding, other);
  }

  /** The same file as it would be with another text. */
  public SourceFile withText(String other) {
    return new SourceFile(name, path, other, encoding, format);
  }
}
