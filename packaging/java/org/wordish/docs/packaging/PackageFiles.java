package org.wordish.docs.packaging;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;

/** Writes files for the packages while Maven builds them, in the form that Debian asks for. */
public final class PackageFiles {
  /** Where a gzip header tells how hard the file was compressed, and its value for the best. */
  private static final int GZIP_EFFORT_AT = 8;

  private static final byte GZIP_BEST_EFFORT = 2;

  private static final String COMMON_LICENCES =
      """

      On Debian systems, the Apache licence, the GPL and the LGPL are in
      /usr/share/common-licenses/Apache-2.0, /usr/share/common-licenses/GPL-3 and
      /usr/share/common-licenses/LGPL-3. The other licences follow.
      """;

  private static final String CHANGELOG =
      """
      wordish-docs (%1$s) unstable; urgency=medium

        * Version %1$s.

       -- %2$s  %3$s
      """;

  private PackageFiles() {}

  /**
   * Writes the copyright file and the changelog that every .deb must have. Takes the checkout, the
   * folder to write into, the version, and the time of the release.
   */
  public static void main(String[] args) throws IOException {
    Path checkout = Path.of(args[0]);
    Path out = Path.of(args[1]);
    write(out.resolve("copyright"), copyright(checkout));
    String control = Files.readString(checkout.resolve("packaging/deb/control"));
    String maintainer = control.replaceFirst("(?s).*\nMaintainer: ([^\n]*).*", "$1");
    String date =
        OffsetDateTime.parse(args[3])
            .format(DateTimeFormatter.ofPattern("EEE, dd MMM yyyy HH:mm:ss Z", Locale.US));
    write(out.resolve("changelog.gz"), CHANGELOG.formatted(args[2], maintainer, date));
  }

  private static String copyright(Path checkout) throws IOException {
    StringBuilder text = new StringBuilder(Files.readString(checkout.resolve("NOTICE")));
    text.append(COMMON_LICENCES);
    try (Stream<Path> files = Files.list(checkout.resolve("licenses"))) {
      for (Path file : files.sorted().toList()) {
        String name = checkout.relativize(file).toString();
        if (!name.contains("GPL")) {
          text.append("\n== ").append(name).append("\n\n").append(Files.readString(file));
        }
      }
    }
    return text.toString();
  }

  /** Compresses the text if the name ends in .gz. */
  public static void write(Path file, String text) throws IOException {
    Files.createDirectories(Objects.requireNonNull(file.getParent()));
    byte[] bytes = text.getBytes(UTF_8);
    Files.write(file, file.toString().endsWith(".gz") ? compressed(bytes) : bytes);
  }

  private static byte[] compressed(byte[] plain) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new BestGzip(bytes)) {
      out.write(plain);
    }
    byte[] gzip = bytes.toByteArray();
    gzip[GZIP_EFFORT_AT] = GZIP_BEST_EFFORT;
    return gzip;
  }

  private static final class BestGzip extends GZIPOutputStream {
    BestGzip(OutputStream out) throws IOException {
      super(out);
      def.setLevel(Deflater.BEST_COMPRESSION);
    }
  }
}
