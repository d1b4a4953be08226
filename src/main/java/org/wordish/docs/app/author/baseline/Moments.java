package org.wordish.docs.app.author.baseline;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wordish.docs.base.text.Words;
import org.wordish.docs.verify.transcript.VolatileKind;

/** The values that belong to the moment of a run: dates, times, hashes and UUIDs. */
public final class Moments {
  static final List<VolatileKind> KINDS =
      Stream.of("uuid", "date", "time", "hash").map(VolatileKind::named).toList();

  private static final int MINUTES_OF_A_RUN = 10;

  private Moments() {}

  /** The text with one mark for each such value, and one space between its words. */
  public static String marked(String text) {
    StringBuilder marked = new StringBuilder();
    int copied = 0;
    for (VolatileKind.Found found : VolatileKind.findPrinted(KINDS, text)) {
      // A long number is no hash, though a short hash may happen to have no letter.
      marked
          .append(text, copied, found.start())
          .append(found.text().matches("\\d{9,}") ? found.text() : "#");
      copied = found.end();
    }
    return Words.collapse(marked.append(text, copied, text.length()).toString());
  }

  static boolean hasNow(String text) {
    return VolatileKind.findPrinted(KINDS.subList(1, 3), text).stream()
        .anyMatch(found -> isNow(found.text()));
  }

  /**
   * Whether a date has today's day and month, or a time is one of the last minutes, here or in UTC.
   */
  public static boolean isNow(String value) {
    return Stream.of(ZoneId.systemDefault(), ZoneId.of("UTC"))
        .map(LocalDateTime::now)
        .flatMap(now -> IntStream.range(0, MINUTES_OF_A_RUN).mapToObj(now::minusMinutes))
        .anyMatch(
            then ->
                isOnTheDay(value, then)
                    || value.contains("%d:%02d".formatted(then.getHour(), then.getMinute())));
  }

  private static boolean isOnTheDay(String value, LocalDateTime then) {
    String month =
        Words.capitalized(then.getMonth().name().substring(0, 3).toLowerCase(Locale.ROOT));
    return hasNumber(value, then.getDayOfMonth())
        && (value.contains(month) || hasNumber(value, then.getMonthValue()));
  }

  private static boolean hasNumber(String value, int number) {
    return value.matches(".*(?<![\\d:])0?" + number + "(?![\\d:]).*");
  }
}
