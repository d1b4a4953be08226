package org.wordish.docs.document.markdown;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.wordish.docs.base.config.SettingsFiles;
import org.wordish.docs.base.diagnostics.InputException;
import org.wordish.docs.base.diagnostics.Location;
import org.wordish.docs.base.files.FileStamp;
import org.wordish.docs.base.source.SourceFile;

/**
 * What a mkdocs.yml says of the pages. Its tags, such as those for Python's objects, make nothing.
 */
public final class MkDocsFile {
  /**
   * An entry of a table of contents.
   *
   * @param title empty if the page's own is meant
   * @param target a path or an address; empty for a heading
   */
  public record Entry(String title, String target, List<Entry> children) {}

  /** An alias can make a list hold itself. */
  private static final int DEEPEST = 12;

  private static final List<String> NAMES = List.of("mkdocs.yml", "mkdocs.yaml");

  /** Every snippet asks for the file, which grows with the manual. */
  private static final Map<Path, MkDocsFile> LATEST = new ConcurrentHashMap<>();

  private final FileStamp stamp;
  private final Path folder;
  private final @Nullable Node top;

  private MkDocsFile(Path file) {
    stamp = new FileStamp(file);
    folder = SettingsFiles.folderOf(file);
    try {
      top =
          new Compose(LoadSettings.builder().build())
              .composeString(SourceFile.read(file, UTF_8).text())
              .orElse(null);
    } catch (YamlEngineException e) {
      int line =
          e instanceof MarkedYamlEngineException marked
              ? marked.getProblemMark().map(Mark::getLine).orElse(-1) + 1
              : 0;
      throw new InputException(Location.of(file).atLine(line), "this is not YAML");
    }
  }

  /**
   * The nearest one above a page or, for no page, above the source folder.
   *
   * @throws InputException if it cannot be read
   */
  public static Optional<MkDocsFile> around(Path root, @Nullable Path page) {
    return NAMES.stream()
        .flatMap(name -> SettingsFiles.around(page == null ? root : page, name).stream())
        .max(Comparator.comparingInt(file -> file.toAbsolutePath().normalize().getNameCount()))
        .map(
            file ->
                LATEST.compute(
                    file,
                    (key, old) -> old != null && old.stamp.holds() ? old : new MkDocsFile(file)));
  }

  /** Where {@link #around} would find one. */
  public static List<Path> placesAround(Path root, @Nullable Path page) {
    return Stream.iterate(
            (page == null ? root : page).toAbsolutePath().normalize(),
            Objects::nonNull,
            Path::getParent)
        .flatMap(folder -> NAMES.stream().map(folder::resolve))
        .toList();
  }

  /** The folder from which the paths of {@link #navigation} count. */
  public Path pagesFolder() {
    return folder.resolve(texts(valueOf("docs_dir", top)).stream().findFirst().orElse("docs"));
  }

  public List<Entry> navigation() {
    return entries(valueOf("nav", top), 0);
  }

  /** The folders in which snippets are looked for. */
  public List<Path> snippetFolders() {
    Node extensions = valueOf("markdown_extensions", top);
    List<Node> holders =
        extensions instanceof SequenceNode list
            ? list.getValue()
            : Stream.ofNullable(extensions).toList();
    List<Path> named =
        holders.stream()
            .flatMap(
                holder ->
                    texts(valueOf("base_path", valueOf("pymdownx.snippets", holder))).stream())
            .map(
                path ->
                    path.equals("$docs_dir")
                        ? pagesFolder()
                        : folder.resolve(path.replace("$config_dir", ".")))
            .toList();
    return named.isEmpty() ? List.of(folder) : named;
  }

  private static List<Entry> entries(@Nullable Node node, int depth) {
    List<Entry> entries = new ArrayList<>();
    if (node instanceof ScalarNode page) {
      entries.add(new Entry("", page.getValue(), List.of()));
    } else if (node instanceof SequenceNode list && depth < DEEPEST) {
      list.getValue().forEach(item -> entries.addAll(entries(item, depth + 1)));
    } else if (node instanceof MappingNode mapping && depth < DEEPEST) {
      for (NodeTuple pair : mapping.getValue()) {
        String title = String.join(" ", texts(pair.getKeyNode()));
        entries.add(
            pair.getValueNode() instanceof ScalarNode page
                ? new Entry(title, page.getValue(), List.of())
                : new Entry(title, "", entries(pair.getValueNode(), depth + 1)));
      }
    }
    return entries;
  }

  private static @Nullable Node valueOf(String key, @Nullable Node holder) {
    return holder instanceof MappingNode mapping
        ? mapping.getValue().stream()
            .filter(pair -> texts(pair.getKeyNode()).contains(key))
            .map(NodeTuple::getValueNode)
            .findFirst()
            .orElse(null)
        : null;
  }

  private static List<String> texts(@Nullable Node value) {
    return value == null ? List.of() : YamlMapping.scalars(value);
  }
}
