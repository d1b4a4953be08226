package org.wordish.docs.document.markdown;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.wordish.docs.base.source.Line;

/** Reads a mapping with snakeyaml-engine. Values stay text, and no tag makes an object. */
final class YamlMapping {
  /** As deep as {@code myst.substitutions.name}. An alias can make a mapping hold itself. */
  private static final int MAX_DEPTH = 3;

  private final List<Line> lines;

  private YamlMapping(List<Line> lines) {
    this.lines = lines;
  }

  /** Null if the lines are not valid YAML, or are no mapping. */
  static @Nullable List<YamlEntry> read(List<Line> lines) {
    try {
      Optional<Node> root =
          new Compose(LoadSettings.builder().build()).composeString(Line.joinVerbatim(lines));
      return root.orElse(null) instanceof MappingNode mapping
          ? new YamlMapping(lines).entries(mapping, 1)
          : null;
    } catch (YamlEngineException | StackOverflowError notYaml) {
      return null;
    }
  }

  private List<YamlEntry> entries(MappingNode mapping, int depth) {
    List<YamlEntry> entries = new ArrayList<>();
    for (NodeTuple pair : mapping.getValue()) {
      if (pair.getKeyNode() instanceof ScalarNode key) {
        Node value = pair.getValueNode();
        List<YamlEntry> children =
            depth < MAX_DEPTH && value instanceof MappingNode inner
                ? entries(inner, depth + 1)
                : List.of();
        int index = Math.min(key.getStartMark().map(Mark::getLine).orElse(0), lines.size() - 1);
        entries.add(
            new YamlEntry(key.getValue(), scalars(value), children, lines.get(index).position()));
      }
    }
    return entries;
  }

  static List<String> scalars(Node value) {
    List<String> texts = new ArrayList<>();
    for (Node item : value instanceof SequenceNode list ? list.getValue() : List.of(value)) {
      if (item instanceof ScalarNode scalar) {
        String text = scalar.getValue();
        texts.add(text.endsWith("\n") ? text.stripTrailing() : text);
      }
    }
    return texts;
  }
}
