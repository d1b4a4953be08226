package org.wordish.docs.document.directives;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.config.SettingsFiles;
import org.wordish.docs.base.diagnostics.InputException;
import org.wordish.docs.base.diagnostics.Location;
import org.wordish.docs.base.source.Encoding;
import org.wordish.docs.base.source.Position;
import org.wordish.docs.base.source.SourceFile;
import org.wordish.docs.base.source.SourceFormat;
import org.wordish.docs.base.text.Words;
import org.wordish.docs.document.doctree.Node;
import org.wordish.docs.document.markup.Context;
import org.wordish.docs.document.markup.DirectiveCall;
import org.wordish.docs.document.markup.Environment;
import org.wordish.docs.document.markup.Faults;
import org.wordish.docs.document.markup.MarkupException;

/** Reads the files that directives name, within the boundary. */
public final class IncludedFiles {
  private IncludedFiles() {}

  /**
   * Where a name leads. One that begins with a slash starts at the source folder. Any other starts
   * beside the document under Sphinx's rules, and beside the file that holds it under docutils'.
   *
   * @throws InputException if it is no path, or leaves the boundary
   */
  public static Path locate(String name, Position from, Context context) {
    Environment environment = context.environment();
    Path base = (environment.sphinx() ? context.document().position() : from).file().path();
    try {
      Path path;
      if (name.startsWith("/")) {
        path = environment.sphinx() ? environment.root().resolve("." + name) : Path.of(name);
      } else {
        path = base == null ? environment.root().resolve(name) : base.resolveSibling(name);
      }
      return environment.boundary().require(path);
    } catch (InvalidPathException e) {
      throw new InputException(Location.named(name), "it is no file name");
    }
  }

  /**
   * Reads a file in the call's {@code :encoding:}, or else in the project's.
   *
   * @throws InputException if it cannot be read; see {@link #unreadable}
   */
  public static SourceFile read(String name, DirectiveCall call, Context context) {
    Path path = locate(name.replace("\n", "").strip(), call.position(), context);
    String encoding = call.option("encoding", "");
    Charset charset =
        encoding.isEmpty()
            ? context.environment().config().sourceEncoding()
            : Encoding.charsetNamed(encoding)
                .orElseThrow(
                    () -> new InputException(Location.named(name), "unknown encoding " + encoding));
    return read(path, charset, context.environment());
  }

  /**
   * Reads a file whose name counts from the folder of another, and throws an InputException if it
   * cannot.
   */
  public static SourceFile readBeside(String name, Position from, Environment environment) {
    Path holder = from.file().path();
    return readIn(
        holder == null ? environment.root() : SettingsFiles.folderOf(holder), name, environment);
  }

  /** The same for a name that counts from a folder. */
  public static SourceFile readIn(Path folder, String name, Environment environment) {
    try {
      return read(
          environment.boundary().require(folder.resolve(name.strip())),
          environment.config().sourceEncoding(),
          environment);
    } catch (InvalidPathException e) {
      throw new InputException(Location.named(name), "it is no file name");
    }
  }

  private static SourceFile read(Path path, Charset charset, Environment environment) {
    environment.onFile().accept(path);
    if (Files.exists(path) && !Files.isRegularFile(path)) {
      throw new InputException(path.normalize(), "it is not a plain file");
    }
    return environment.edit().apply(SourceFile.read(path, charset)).readAs(SourceFormat.TEXT);
  }

  /**
   * The file that the call's {@code :file:} names, or null if the call has content instead.
   *
   * @throws MarkupException if it has both or neither, or names a URL
   */
  static @Nullable SourceFile inPlaceOfContent(DirectiveCall call, Context context) {
    if (call.has("url")) {
      throw new MarkupException("a :url: is never fetched; save the data, and name it with :file:");
    } else if (call.has("file") != call.content().isEmpty()) {
      throw new MarkupException("it needs either content or a :file:");
    }
    return call.has("file") ? read(call.required("file"), call, context) : null;
  }

  /** Reports an option of an include that cannot be applied, as {@link #unreadable} does. */
  public static List<Node> refused(MarkupException problem, DirectiveCall call, Context context) {
    Location file = Location.named(Words.collapse(call.argument()));
    return unreadable(
        new InputException(file, String.valueOf(problem.getMessage())), call, context);
  }

  /** Reports a file that could not be read, and returns what takes the directive's place. */
  public static List<Node> unreadable(InputException problem, DirectiveCall call, Context context) {
    String text = "cannot include " + problem.where() + ": " + problem.text();
    return List.of(Faults.blocking(context.environment(), call.position(), text, List.of()));
  }
}
