package org.wordish.docs.document.asciidoc;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wordish.docs.base.text.Words;

/** What stands in square brackets above a block, or after an include. */
final class BlockAttributes {
  private static final Pattern ITEM =
      Pattern.compile(
          "\\s*+(?:([\\w-]++)\\s*+=\\s*+)?(?:\"([^\"]*+)\"|'([^']*+)'|([^,]*+))\\s*+(?:,|$)");
  private static final Pattern ROLE = Pattern.compile("\\.([\\w-]+)");

  private final Map<String, String> values = new HashMap<>();
  private final List<String> roles = new ArrayList<>();

  /** Adds those of one line, without its brackets. Those with no name go by their position. */
  BlockAttributes add(String list) {
    int position = 0;
    for (Matcher item = ITEM.matcher(list);
        item.find() && item.start() < list.length();
        position++) {
      String value = item.group(item.start(2) >= 0 ? 2 : item.start(3) >= 0 ? 3 : 4).strip();
      if (item.group(1) != null) {
        values.put(item.group(1), value);
      } else if (position == 0) {
        ROLE.matcher(value).results().forEach(role -> roles.add(role.group(1)));
        values.merge(
            "0", value.replaceFirst("[#.%].*", ""), (old, style) -> style.isEmpty() ? old : style);
      } else {
        values.put("" + position, value);
      }
    }
    return this;
  }

  /** Empty if it is not given. */
  String get(String name) {
    return values.getOrDefault(name, "");
  }

  /** Such as {@code source} or {@code NOTE}. */
  String style() {
    return get("0");
  }

  String language() {
    return get("1").isEmpty() ? get("language") : get("1");
  }

  List<String> classes() {
    return Stream.concat(roles.stream(), Words.of(get("role")).stream()).toList();
  }
}
