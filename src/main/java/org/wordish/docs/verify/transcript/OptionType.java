package org.wordish.docs.verify.transcript;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.text.Words;
import org.wordish.docs.verify.dialect.Dialect;
import org.wordish.docs.verify.transcript.OptionValue.Amount;

/** What an option takes, and how that is read from a page. */
public enum OptionType {
  FLAG,
  STATUS,
  MODE,
  DIALECT,
  SECONDS,
  SAMPLES,
  PROGRAMS,
  TEXT,
  KINDS,
  ANSWERS;

  /** Whether a second value adds to the first, and so may be given beside it. */
  public boolean addsUp() {
    return this == SAMPLES || this == KINDS || this == ANSWERS;
  }

  /**
   * The value that a text stands for; null for a flag that it turns off.
   *
   * @throws IllegalArgumentException with what is wrong, worded to follow the option's name
   */
  public @Nullable OptionValue parse(String text) {
    return switch (this) {
      case FLAG -> isOn(text) ? new OptionValue.Flag(text) : null;
      case STATUS -> {
        require(
            text.matches("\\d{1,3}") && Integer.parseInt(text) < 256,
            "takes an exit status from 0 to 255");
        yield new Amount(Integer.parseInt(text), text);
      }
      case SECONDS -> {
        require(
            text.matches("\\d{1,9}(\\.\\d*)?|\\.\\d+") && Double.parseDouble(text) > 0,
            "takes a number of seconds above 0");
        yield new Amount(Double.parseDouble(text), text);
      }
      case MODE -> {
        MatchMode mode = MatchMode.named(text);
        require(mode != null, "takes " + MatchMode.CHOICES);
        yield new OptionValue.Mode(Objects.requireNonNull(mode), text);
      }
      case DIALECT -> {
        require(Dialect.named(text) != null, "takes " + Dialect.CHOICES);
        yield new OptionValue.Phrase(text);
      }
      case SAMPLES -> {
        require(!text.isEmpty() && !text.contains("..."), "takes samples, which hold no \"...\"");
        yield new OptionValue.SampleList(Words.of(text), text);
      }
      case PROGRAMS, TEXT -> {
        require(!text.isEmpty(), "needs a value");
        yield this == TEXT
            ? new OptionValue.Phrase(text)
            : new OptionValue.Programs(Words.of(text), text);
      }
      case KINDS -> new OptionValue.Kinds(VolatileKind.allIn(text), text);
      case ANSWERS -> answersIn(text);
    };
  }

  /** YAML, in which MyST's options may be written, has many ways to spell a flag. */
  public static boolean isOn(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "", "true", "yes", "on", "1" -> true;
      case "false", "no", "off", "0" -> false;
      default -> throw new IllegalArgumentException("takes no value but true or false");
    };
  }

  private static OptionValue answersIn(String lines) {
    String form = "takes lines of the form QUESTION => TEXT";
    require(!lines.isBlank(), form);
    Map<String, List<String>> answers = new LinkedHashMap<>();
    for (String line : lines.lines().filter(one -> !one.isBlank()).toList()) {
      // An arrow between spaces comes first, since a question may hold one without.
      int spaced = (line + " ").indexOf(" => ");
      int arrow = spaced < 0 ? line.indexOf("=>") : spaced + 1;
      require(arrow > 0 && !line.substring(0, arrow).isBlank(), form);
      answers
          .computeIfAbsent(Words.collapse(line.substring(0, arrow)), key -> new ArrayList<>())
          .add(line.substring(arrow + 2).strip());
    }
    return new OptionValue.Answers(answers, lines);
  }

  private static void require(boolean holds, String fault) {
    if (!holds) {
      throw new IllegalArgumentException(fault);
    }
  }
}
