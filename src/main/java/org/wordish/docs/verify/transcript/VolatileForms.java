package org.wordish.docs.verify.transcript;

import org.jspecify.annotations.Nullable;

/** The forms of the kinds of volatile text that have a name, as regular expressions. */
final class VolatileForms {
  /** A value neither starts nor ends inside a word or a number. */
  private static final String START = "(?<![\\p{L}\\p{N}])(?<!\\d\\.)";

  private static final String END = "(?![\\p{L}\\p{N}])(?!\\.\\d)";

  private static final String MONTH =
      "(?:Jan(?:uary)?|Feb(?:ruary)?|Mar(?:ch)?|Apr(?:il)?|May|June?|July?|Aug(?:ust)?"
          + "|Sep(?:tember|t)?|Oct(?:ober)?|Nov(?:ember)?|Dec(?:ember)?)";
  private static final String WEEKDAY =
      "(?:(?:(?:Mon|Tues|Wednes|Thurs|Fri|Satur|Sun)day|Mon|Tue|Wed|Thu|Fri|Sat|Sun),? +)?";
  private static final String DAY = "(?:3[01]|[12]\\d|0?[1-9])(?!\\d)";
  private static final String MONTH_NUMBER = "(?:1[0-2]|0?[1-9])";
  private static final String YEAR = "(?:19|20|21)\\d\\d(?!\\d)";
  private static final String CLOCK = "(?:2[0-3]|[01]?\\d):[0-5]\\d";
  private static final String OFFSET = "[+-](?:0\\d|1[0-4])(?::?(?:00|30|45))";
  private static final String SHORT_OFFSET = "[+-](?:0\\d|1[0-4])";

  /** Any word in capitals would take the POST in "10:28 POST /login". */
  private static final String ZONE =
      "(?:UTC|GMT|[CEMW]ES?T|(?:AK|A[CEW]|NZ|[ACEHIMNP])[SD]T|[BJKS]ST|MSK|HKT|SGT|PKT|WI[BT]|WITA|[CEW]AT|SAST)";

  private static final String SECONDS = ":(?:[0-5]\\d|60)(?:\\.\\d+|,\\d{3,9}(?![\\d,]))?";
  private static final String TIME =
      "(?:"
          + CLOCK
          + SECONDS
          + "(?: ?[AaPp][Mm])?(?:Z| ?"
          + OFFSET
          + "| ?"
          + SHORT_OFFSET
          + "(?![\\d:]))?"
          + "|"
          + CLOCK
          + "(?: ?[AaPp][Mm])?(?:Z| ?"
          + OFFSET
          + ")?)(?: "
          + ZONE
          + ")?";
  private static final String AMOUNT =
      "(?:\\d{1,3}(?:,\\d{3})+(?:\\.\\d+)?|\\d+\\.\\d+|(?<!,)\\d+,\\d{1,3}|\\d+)";
  private static final String UNIT_OF_TIME =
      "(?:(?:nano|micro|milli)?seconds?|secs?|minutes?|mins?|hours?|days?|[nuµμm]s|[smh])";

  /** The date command and git print the time between the day and the year. */
  private static final String DATE =
      START
          + WEEKDAY
          + "(?:"
          + (YEAR + "([-/])(?:1[0-2]|0[1-9])\\1" + DAY)
          + ("|"
              + YEAR.replace("(?!\\d)", "")
              + "(?:1[0-2]|0[1-9])(?:3[01]|[12]\\d|0[1-9])(?=T\\d{6})")
          + ("|(?:" + DAY + "[/.]" + MONTH_NUMBER + "|" + MONTH_NUMBER + "/" + DAY + ")[/.]" + YEAR)
          + "|(?:3[01]|[012]\\d)/(?:3[01]|[012]\\d)/\\d\\d"
          + ("|"
              + MONTH
              + " +"
              + DAY
              + "(?!:)(?: "
              + TIME
              + "(?: [A-Z]{2,5})? "
              + YEAR
              + "(?: "
              + OFFSET
              + ")?|,? +"
              + YEAR
              + ")?")
          // In "12 May 1 09:30", as ls prints it, the first number is the file's size.
          + ("|" + DAY + "[ /-]" + MONTH + "(?:[ /-] ?" + YEAR + "|(?! +\\d\\d?(?![\\d:])))")
          + ")(?:(?=T\\d)|"
          + END
          + ")";

  /** In this column ls has a time for a new file, and a year for an old one. */
  static final String OF_LS =
      START
          + "(?<!(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun) )"
          + MONTH
          + " +"
          + DAY
          + " (?:"
          + CLOCK
          + "| "
          + YEAR
          + ")(?![:\\w.])";

  /** Four numbers that start like these are an address. */
  private static final String NO_ADDRESS =
      "(?!(?:127|10|172|192|169|255|0\\.0\\.0\\.0(?!\\d))(?:(?:\\.\\d{1,3}){3}|(?<=0\\.0))(?!\\.?\\d))";

  private VolatileForms() {}

  /** Null if no kind has this name. */
  static @Nullable String of(String name) {
    return switch (name) {
      case "hash" -> START + "[0-9a-fA-F]{7,}+" + END;
      case "uuid" -> START + "[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}" + END;
      case "date" -> DATE;
      case "time" ->
          "(?:(?:"
              + START
              + "(?<![\\p{L}\\p{N}]:)|(?<=\\dT)|(?<=/\\d{4}:))"
              + TIME
              + "|(?<=\\d{8}T)(?:2[0-3]|[01]\\d)[0-5]\\d[0-5]\\d(?:Z|"
              + OFFSET
              + ")?)(?!:\\p{XDigit})"
              + END;
      case "duration" ->
          START
              + "(?:(?<![\\p{L}\\p{N}]:)\\d{1,3}:[0-5]\\d(?::[0-5]\\d)?(?:\\.\\d+)?(?!:\\d)|"
              + (AMOUNT + " ?" + UNIT_OF_TIME + "(?: ?" + AMOUNT + " ?" + UNIT_OF_TIME + "){0,4})")
              + END;
      case "size" -> START + AMOUNT + "(?: ?(?:[Bb]ytes?|[kKMGTP]i?B|B)|[kKMGTP]i?)" + END;
      case "version" ->
          "(?:"
              + START
              + "v\\d+(?:\\.\\d+){1,9}|(?<!\\d)(?<!\\d\\.)"
              + NO_ADDRESS
              + "\\d+(?:\\.\\d+){2,9})"
              + "(?:[-.~]?(?i:alpha|beta|rc|pre|dev|post|snapshot|a|b)(?:\\.?\\d+)?){0,3}(?:\\+\\w+(?:\\.\\d+)?)?"
              + END;
      default -> null;
    };
  }
}
