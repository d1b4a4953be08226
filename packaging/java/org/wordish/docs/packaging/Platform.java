package org.wordish.docs.packaging;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.SortedSet;
import java.util.TreeSet;
import org.wordish.docs.packaging.Linkage.OperatingSystem;
import org.wordish.docs.packaging.Linkage.Processor;
import org.wordish.docs.packaging.Linkage.Version;

/**
 * Where a package runs. It is read from the package's own files, and not from the machine that
 * builds it.
 *
 * @param foreignLibraries those that are neither in the package nor part of every such system
 */
record Platform(
    OperatingSystem system,
    Processor processor,
    Version oldestSystem,
    SortedSet<String> foreignLibraries) {
  /** Installers know no manylinux tag for every processor below this glibc. */
  private static final int OLDEST_MANYLINUX = 17;

  static Platform of(List<PackedFile> files) {
    List<Linkage> linkages =
        files.stream().flatMap(file -> Linkage.of(file.bytes()).stream()).toList();
    if (linkages.isEmpty()) {
      throw new IllegalStateException(
          "standalone packages can be built only for Linux and macOS, on x86-64 and 64-bit Arm");
    }
    SortedSet<String> foreign = new TreeSet<>();
    linkages.forEach(linkage -> foreign.addAll(linkage.libraries()));
    files.forEach(file -> foreign.remove(file.name()));
    Version oldest = Collections.max(linkages.stream().map(Linkage::oldestSystem).toList());
    return new Platform(linkages.get(0).system(), linkages.get(0).processor(), oldest, foreign);
  }

  /** Such as linux-x86_64. */
  String name() {
    return lowerCase(system + "-" + processor);
  }

  String wheelTag() {
    return system == OperatingSystem.MACOS ? macTag() : linuxTag();
  }

  /** A plain "linux" promises nothing beyond the machine that built the wheel. */
  private String linuxTag() {
    if (!foreignLibraries.isEmpty()) {
      return lowerCase("linux_" + processor);
    }
    int glibc = Math.max(oldestSystem.minor(), OLDEST_MANYLINUX);
    return lowerCase("manylinux_2_" + glibc + "_" + processor);
  }

  /** From macOS 11 on, installers know only tags whose second number is 0. */
  private String macTag() {
    int major = oldestSystem.major();
    return "macosx_%s_%s_%s"
        .formatted(
            major,
            major >= 11 ? 0 : oldestSystem.minor(),
            processor == Processor.AARCH64 ? "arm64" : "x86_64");
  }

  private static String lowerCase(String text) {
    return text.toLowerCase(Locale.ROOT);
  }
}
