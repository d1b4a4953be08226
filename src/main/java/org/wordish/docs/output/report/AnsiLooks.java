package org.wordish.docs.output.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.wordish.docs.output.report.ShownRow.Stretch;
import org.wordish.docs.verify.compare.TextStyle;
import org.wordish.docs.verify.compare.TextStyle.Effect;

/**
 * Says a terminal's style in the terms of ansi.css. Nothing of it is a program's own text: the
 * classes are ours, and the rest is numbers.
 */
final class AnsiLooks {
  private static final List<String> NAMES =
      List.of("black", "red", "green", "yellow", "blue", "magenta", "cyan", "white");

  /**
   * The backgrounds with the least contrast that a light and a dark theme are likely to give code.
   */
  private static final Rgb LIGHT = Rgb.of(0xe8e8e8);

  private static final Rgb DARK = Rgb.of(0x353b45);

  /** What inverse text stands on, where it has no colour of its own. */
  private static final Rgb GREY = Rgb.of(0x6a737d);

  private AnsiLooks() {}

  static Stretch of(String text, TextStyle style, List<String> otherClasses) {
    if (style.equals(TextStyle.PLAIN)) {
      return new Stretch(text, otherClasses, "");
    }
    boolean inverse = style.effects().contains(Effect.INVERSE);
    int foreground = inverse ? style.background() : style.foreground();
    int background = inverse ? style.foreground() : style.background();
    List<String> classes = new ArrayList<>(otherClasses);
    classes.add(ShownRow.ANSI);
    style
        .effects()
        .forEach(effect -> classes.add("ansi-" + effect.name().toLowerCase(Locale.ROOT)));
    nameOf(style.foreground()).ifPresent(name -> classes.add("ansi-" + name));
    nameOf(style.background()).ifPresent(name -> classes.add("ansi-bg-" + name));
    String css = "";
    if (inverse || background != TextStyle.USUAL) {
      Rgb below = background == TextStyle.USUAL ? GREY : Rgb.ofTerminal(background);
      Rgb ink =
          foreground == TextStyle.USUAL
              ? below.opposite()
              : Rgb.ofTerminal(foreground).readableOn(below);
      css = variables(ink, ink) + ";--ansi-background:" + below;
    } else if (foreground >= 2 * NAMES.size()) {
      Rgb ink = Rgb.ofTerminal(foreground);
      css = variables(ink.readableOn(LIGHT), ink.readableOn(DARK));
    }
    return new Stretch(text, classes, css);
  }

  private static Optional<String> nameOf(int colour) {
    return colour < 0 || colour >= 2 * NAMES.size()
        ? Optional.empty()
        : Optional.of((colour < NAMES.size() ? "" : "bright-") + NAMES.get(colour % NAMES.size()));
  }

  private static String variables(Rgb onLight, Rgb onDark) {
    return "--ansi-on-light:" + onLight + ";--ansi-on-dark:" + onDark;
  }
}
