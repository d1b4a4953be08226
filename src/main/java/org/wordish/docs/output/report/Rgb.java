package org.wordish.docs.output.report;

import java.util.function.IntUnaryOperator;
import org.wordish.docs.verify.compare.TextStyle;

/** A colour on a screen. */
record Rgb(int red, int green, int blue) {
  /** WCAG asks 4.5 of text. The rest allows for what ansi.css does to dim text. */
  private static final double LEAST_CONTRAST = 4.6;

  private static final Rgb BLACK = of(0);
  private static final Rgb WHITE = of(0xffffff);

  private static final int[] FIRST_SIXTEEN = {
    0x1c1c1c, 0xc4262e, 0x1f8039, 0xd9b02b, 0x2a5fc4, 0xa238b5, 0x22a5b5, 0xd4d4d4,
    0x6a6a6a, 0xff6e6e, 0x5fd97f, 0xf5e05a, 0x7aa9ff, 0xe88af5, 0x63e0ed, 0xffffff
  };

  static Rgb of(int hex) {
    return new Rgb(hex >> 16 & 255, hex >> 8 & 255, hex & 255);
  }

  /**
   * For a colour of {@link TextStyle}. After the first 16, xterm has a cube of 216, and then greys.
   */
  static Rgb ofTerminal(int colour) {
    if (colour >= TextStyle.RGB) {
      return of(colour);
    } else if (colour < 16) {
      return of(FIRST_SIXTEEN[colour]);
    } else if (colour >= 232) {
      return of(0x010101 * (8 + 10 * (colour - 232)));
    }
    IntUnaryOperator level = step -> step == 0 ? 0 : 55 + 40 * step;
    int index = colour - 16;
    return new Rgb(
        level.applyAsInt(index / 36), level.applyAsInt(index / 6 % 6), level.applyAsInt(index % 6));
  }

  /** Black or white, whichever stands out more. */
  Rgb opposite() {
    return contrastWith(BLACK) > contrastWith(WHITE) ? BLACK : WHITE;
  }

  /** This colour, made darker or lighter as far as text needs it. */
  Rgb readableOn(Rgb background) {
    Rgb goal = background.opposite();
    Rgb mixed = this;
    for (int percent = 4;
        percent <= 100 && mixed.contrastWith(background) < LEAST_CONTRAST;
        percent += 4) {
      mixed =
          new Rgb(
              red + (goal.red - red) * percent / 100,
              green + (goal.green - green) * percent / 100,
              blue + (goal.blue - blue) * percent / 100);
    }
    return mixed;
  }

  private double contrastWith(Rgb other) {
    double ratio = (luminance() + 0.05) / (other.luminance() + 0.05);
    return Math.max(ratio, 1 / ratio);
  }

  private double luminance() {
    return 0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue);
  }

  /** StrictMath, so that every machine writes the same page. */
  private static double linear(int channel) {
    double share = channel / 255.0;
    return share <= 0.04045 ? share / 12.92 : StrictMath.pow((share + 0.055) / 1.055, 2.4);
  }

  /** As the arguments of CSS's {@code rgb()}. */
  @Override
  public String toString() {
    return red + " " + green + " " + blue;
  }
}
