package org.wordish.docs.base.config;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wordish.docs.base.config.Config.Setting;
import org.wordish.docs.base.config.python.ConfPy;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.base.diagnostics.InputException;
import org.wordish.docs.base.files.Boundary;
import org.wordish.docs.base.source.Encoding;
import org.wordish.docs.base.source.SourceFile;

/** Reads the settings in a conf.py. */
final class ConfPyFile {
  private static final int MAX_BYTES = 1 << 20;

  private ConfPyFile() {}

  /** Throws an InputException if it is unreadable, or a fault in it could hide our own settings. */
  static Map<String, Setting> all(Path path, Overrides overrides, Diagnostics diagnostics) {
    return settingsIn(read(path), path, overrides, diagnostics);
  }

  /** Only our own, for the file of another project around a page. */
  static Map<String, Setting> ours(Path path, Overrides overrides) {
    SourceFile file = read(path);
    Map<String, Setting> settings = new HashMap<>();
    if (file.text().contains(WordishSetting.PREFIX)) {
      settings.putAll(settingsIn(file, path, overrides, new Diagnostics()));
    }
    settings.keySet().removeIf(name -> !isOurs(name));
    return settings;
  }

  private static Map<String, Setting> settingsIn(
      SourceFile file, Path path, Overrides overrides, Diagnostics diagnostics) {
    Map<String, Setting> settings =
        new HashMap<>(
            new ConfPy(file, overrides.defines(), System.getenv(), diagnostics).settings());
    // Our own settings go into the sandbox, so they may hold nothing that is out of its sight.
    if (overrides.asksForSandbox() && settings.keySet().removeIf(ConfPyFile::isOurs)) {
      ConfPy confined =
          ConfPy.confined(
              file, overrides.defines(), Boundary.ofSandbox(SettingsFiles.folderOf(path)));
      Map<String, Setting> ours = new HashMap<>(confined.settings());
      ours.keySet().removeIf(name -> !isOurs(name));
      settings.putAll(ours);
    }
    return settings;
  }

  private static boolean isOurs(String name) {
    return name.startsWith(WordishSetting.PREFIX);
  }

  private static SourceFile read(Path path) {
    if (!Files.isRegularFile(path)) {
      throw new InputException(path, "cannot read it: it is not a file");
    }
    try (InputStream in = Files.newInputStream(path)) {
      byte[] bytes = in.readNBytes(MAX_BYTES + 1);
      if (bytes.length > MAX_BYTES) {
        throw new InputException(path, "conf.py may hold at most 1 MB");
      }
      return decode(path, bytes, declaredCharset(path, bytes));
    } catch (IOException e) {
      throw InputException.of(path, "cannot read it", e);
    }
  }

  private static SourceFile decode(Path path, byte[] bytes, Charset charset) throws IOException {
    try {
      return SourceFile.read(path.toString(), path, new ByteArrayInputStream(bytes), charset);
    } catch (InputException e) {
      throw new InputException(
          e.where(),
          "this line is not %s text; save the file as UTF-8, or name its encoding in a coding line"
              .formatted(charset.name()));
    }
  }

  /** The charset of a comment such as {@code # coding: latin-1} in the first two lines. */
  private static Charset declaredCharset(Path path, byte[] bytes) {
    String head = new String(bytes, 0, Math.min(bytes.length, 1000), ISO_8859_1);
    if (!head.contains("coding")) {
      return UTF_8;
    }
    Matcher comment =
        Pattern.compile("(?:[ \t]*(?:#.*)?\\R)??[ \t]*#.*?coding[:=][ \t]*([-\\w.]+)")
            .matcher(head);
    if (!comment.lookingAt()) {
      return UTF_8;
    }
    String name = comment.group(1).replaceFirst("-(unix|dos|mac)$", "");
    return Encoding.charsetNamed(name)
        .orElseThrow(
            () -> new InputException(path, "its coding line names no known encoding: " + name));
  }
}
