package org.wordish.docs.app.author.update;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.wordish.docs.base.diagnostics.InputException;
import org.wordish.docs.base.files.Boundary;
import org.wordish.docs.base.source.SourceFile;

/** A file with new expected output, and every other byte as it was. */
public final class Rewrite {
  private final SourceFile file;
  private final List<String> lines = new ArrayList<>();
  private final List<String> ends = new ArrayList<>();
  final List<Edit> edits = new ArrayList<>();

  Rewrite(SourceFile file) {
    this.file = file;
    Matcher line = Pattern.compile("([^\r\n]*+)(\r\n|\r|\n|\\z)").matcher(file.text());
    while (line.find() && line.start() < file.text().length()) {
      lines.add(line.group(1));
      ends.add(line.group(2));
    }
  }

  public String name() {
    return file.name();
  }

  /** How many commands it mends. */
  public int size() {
    return edits.size();
  }

  List<String> oldLines() {
    return lines;
  }

  boolean isOf(SourceFile other) {
    return other.path() != null && pathOf(other).equals(pathOf(file));
  }

  /** The same for every name of one file. */
  static Path pathOf(SourceFile file) {
    Path path = file.path();
    return path == null ? Path.of("") : Boundary.real(path);
  }

  String text() {
    Map<Integer, String> fences = Fences.lengthen(lines, edits);
    Map<Integer, Edit> byStart =
        edits.stream().collect(Collectors.toMap(Edit::start, edit -> edit));
    String firstEnd = ends.get(0).isEmpty() ? "\n" : ends.get(0);
    StringBuilder text = new StringBuilder();
    for (int index = 0; index <= lines.size(); index++) {
      int model = Math.max(0, Math.min(index, lines.size()) - 1);
      String end = ends.get(model).isEmpty() ? firstEnd : ends.get(model);
      Edit edit = byStart.get(index);
      if (edit != null) {
        edit.lines().forEach(line -> text.append(line).append(end));
        index = edit.end();
        if (edit.end() > edit.start()) {
          // The next edit may start at once.
          index--;
          continue;
        }
      }
      if (index < lines.size()) {
        text.append(fences.getOrDefault(index, lines.get(index)))
            .append(ends.get(index).isEmpty() ? firstEnd : ends.get(index));
      }
    }
    boolean unended = ends.get(ends.size() - 1).isEmpty();
    return unended ? text.toString().replaceFirst("(\r\n|\r|\n)\\z", "") : text.toString();
  }

  /** In the form that {@code patch -p0} and {@code git apply -p0} take. */
  public String patch() {
    List<String> before = forPatch(file.text());
    List<String> diff =
        UnifiedDiffUtils.generateUnifiedDiff(
            name(), name(), before, DiffUtils.diff(before, forPatch(text())), 3);
    return String.join("\n", diff) + "\n";
  }

  private List<String> forPatch(String text) {
    List<String> split =
        new ArrayList<>(
            List.of(((file.encoding().hasByteOrderMark() ? "\uFEFF" : "") + text).split("\n", -1)));
    String last = split.remove(split.size() - 1);
    if (!last.isEmpty()) {
      split.add(last + "\n\\ No newline at end of file");
    }
    return split;
  }

  /**
   * Replaces the file in one step.
   *
   * @throws Refusal if it has changed since it was read, or cannot be written
   */
  void save() throws Refusal {
    try {
      Path path = Objects.requireNonNull(file.path()).toRealPath();
      byte[] bytes = file.encoding().encode(text());
      if (!Files.isWritable(path)) {
        throw new Refusal("its file is read-only");
      }
      Path fresh = path.resolveSibling(".wordish-" + ProcessHandle.current().pid() + ".new");
      try {
        // The copy brings the mode and the owner along.
        Files.copy(
            path, fresh, StandardCopyOption.COPY_ATTRIBUTES, StandardCopyOption.REPLACE_EXISTING);
        Files.write(fresh, bytes, StandardOpenOption.TRUNCATE_EXISTING, StandardOpenOption.SYNC);
        if (!Arrays.equals(Files.readAllBytes(path), file.encoding().encode(file.text()))) {
          throw new Refusal("its file changed while the commands ran");
        }
        Files.move(fresh, path, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(fresh);
      }
    } catch (CharacterCodingException e) {
      throw new Refusal(
          "its file's encoding, " + file.encoding().charset() + ", cannot hold the output");
    } catch (IOException e) {
      throw new Refusal("its file cannot be written: " + InputException.reason(e));
    }
  }
}
