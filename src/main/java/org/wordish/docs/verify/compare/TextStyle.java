package org.wordish.docs.verify.compare;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.IntSupplier;

/**
 * How a terminal draws text. A colour is {@link #USUAL}, a number of its palette from 0 to 255, or
 * {@link #RGB} plus 0xRRGGBB.
 */
public record TextStyle(int foreground, int background, Set<Effect> effects) {
  public static final int USUAL = -1;
  public static final int RGB = 1 << 24;
  public static final TextStyle PLAIN = new TextStyle(USUAL, USUAL, Set.of());

  /** Each with the numbers that turn it on and off in ECMA-48's SGR. */
  public enum Effect {
    BOLD(1, 22),
    DIM(2, 22),
    ITALIC(3, 23),
    UNDERLINE(4, 24),
    INVERSE(7, 27);

    private final int on;
    private final int off;

    Effect(int on, int off) {
      this.on = on;
      this.off = off;
    }
  }

  /** The style after an SGR sequence with these parameters, such as {@code 1;38;5;208}. */
  TextStyle after(String parameters) {
    TextStyle style = this;
    Iterator<String> rest = List.of(parameters.split(";", -1)).iterator();
    while (rest.hasNext()) {
      Deque<String> parts = new ArrayDeque<>(List.of(rest.next().split(":", -1)));
      int code = Screen.number(parts.pop());
      if (code == 38 || code == 48 || code == 58) {
        // With colons, a colour space may stand before the three numbers of a colour.
        if (parts.size() > 4) {
          String kind = parts.pop();
          parts.pop();
          parts.push(kind);
        }
        style = style.coloured(code, colourIn(parts.isEmpty() ? rest : parts.iterator()));
      } else {
        style = style.after(code == 4 && "0".equals(parts.peek()) ? Effect.UNDERLINE.off : code);
      }
    }
    return style;
  }

  private TextStyle after(int code) {
    if (code == 0) {
      return PLAIN;
    } else if (code >= 30 && code <= 49) {
      return coloured(code / 10 * 10 + 8, code % 10 == 9 ? USUAL : code % 10);
    } else if (code >= 90 && code <= 107 && code % 10 < 8) {
      return coloured(code < 100 ? 38 : 48, 8 + code % 10);
    }
    Set<Effect> now = EnumSet.noneOf(Effect.class);
    for (Effect effect : Effect.values()) {
      if (code == effect.on || (effects.contains(effect) && code != effect.off)) {
        now.add(effect);
      }
    }
    return new TextStyle(foreground, background, now);
  }

  /** 38 is the text, 48 its background, and 58 its underline, whose colour is not kept. */
  private TextStyle coloured(int part, int colour) {
    return new TextStyle(
        part == 38 ? colour : foreground, part == 48 ? colour : background, effects);
  }

  private static int colourIn(Iterator<String> numbers) {
    IntSupplier next = () -> numbers.hasNext() ? Math.min(255, Screen.number(numbers.next())) : 0;
    return switch (next.getAsInt()) {
      case 5 -> next.getAsInt();
      case 2 -> RGB | next.getAsInt() << 16 | next.getAsInt() << 8 | next.getAsInt();
      default -> USUAL;
    };
  }

  /** The SGR sequence that gives this style after any other. */
  String sequence() {
    StringBuilder sequence = new StringBuilder("\033[0");
    effects.forEach(effect -> sequence.append(';').append(effect.on));
    return sequence + parametersOf(38, foreground) + parametersOf(48, background) + "m";
  }

  private static String parametersOf(int part, int colour) {
    if (colour >= RGB) {
      return ";"
          + part
          + ";2;"
          + (colour >> 16 & 255)
          + ";"
          + (colour >> 8 & 255)
          + ";"
          + (colour & 255);
    }
    return colour == USUAL ? "" : ";" + part + ";5;" + colour;
  }
}
