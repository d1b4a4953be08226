package org.wordish.docs.packaging;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.wordish.docs.packaging.Linkage.OperatingSystem;
import org.wordish.docs.packaging.Linkage.Processor;
import org.wordish.docs.packaging.Linkage.Version;

/** Reads a 64-bit program or library of Linux. The constants have their names from elf(5). */
final class ElfFile {
  static final int MAGIC = 0x464c457f;

  // Offsets in the file's header, and in that of a section.
  private static final int E_MACHINE = 18;
  private static final int E_SHOFF = 40;
  private static final int E_SHENTSIZE = 58;
  private static final int E_SHNUM = 60;
  private static final int SH_TYPE = 4;
  private static final int SH_OFFSET = 24;
  private static final int SH_SIZE = 32;
  private static final int SH_LINK = 40;

  private static final int SHT_DYNAMIC = 6;
  private static final int DT_NEEDED = 1;
  private static final Map<Integer, Processor> MACHINES =
      Map.of(62, Processor.X86_64, 183, Processor.AARCH64);

  private static final Pattern OF_GLIBC =
      Pattern.compile("lib(c|m|dl|rt|pthread)\\.so\\.\\d|ld-linux-.*");
  private static final Pattern SYMBOL_VERSION = Pattern.compile("GLIBC_2\\.(\\d+)");

  private ElfFile() {}

  static Optional<Linkage> linkage(ByteBuffer file) {
    return Optional.ofNullable(MACHINES.get((int) file.getShort(E_MACHINE)))
        .map(processor -> linkage(file, processor));
  }

  private static Linkage linkage(ByteBuffer file, Processor processor) {
    int dynamic =
        IntStream.range(0, file.getShort(E_SHNUM))
            .filter(section -> field(file, section, SH_TYPE) == SHT_DYNAMIC)
            .findFirst()
            .orElseThrow();
    ByteBuffer names = contents(file, field(file, dynamic, SH_LINK));

    List<String> libraries = new ArrayList<>();
    for (ByteBuffer entries = contents(file, dynamic); entries.hasRemaining(); ) {
      long tag = entries.getLong();
      long value = entries.getLong();
      if (tag == DT_NEEDED) {
        libraries.add(Linkage.nameAt(names, (int) value));
      }
    }
    libraries.removeIf(OF_GLIBC.asMatchPredicate());

    int glibc =
        SYMBOL_VERSION
            .matcher(ISO_8859_1.decode(names))
            .results()
            .map(version -> Integer.parseInt(version.group(1)))
            .max(Comparator.naturalOrder())
            .orElse(0);
    return new Linkage(OperatingSystem.LINUX, processor, new Version(2, glibc), libraries);
  }

  private static ByteBuffer contents(ByteBuffer file, int section) {
    return file.slice(field(file, section, SH_OFFSET), field(file, section, SH_SIZE))
        .order(file.order());
  }

  /** Of a 64-bit field this reads the lower half, which is all of it in a file under 2 GB. */
  private static int field(ByteBuffer file, int section, int offset) {
    return file.getInt(file.getInt(E_SHOFF) + section * file.getShort(E_SHENTSIZE) + offset);
  }
}
