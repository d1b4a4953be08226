package org.wordish.docs.packaging;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wordish.docs.packaging.Linkage.OperatingSystem;
import org.wordish.docs.packaging.Linkage.Processor;
import org.wordish.docs.packaging.Linkage.Version;

/** Reads a 64-bit program or library of macOS. The names are those of mach-o/loader.h. */
final class MachOFile {
  static final int MAGIC = 0xfeedfacf;

  private static final int CPUTYPE = 4;
  private static final int NCMDS = 16;
  private static final int HEADER_SIZE = 32;

  private static final int LC_LOAD_DYLIB = 0xc;
  private static final int LC_VERSION_MIN_MACOSX = 0x24;
  private static final int LC_BUILD_VERSION = 0x32;
  private static final Map<Integer, Processor> CPU_TYPES =
      Map.of(0x1000007, Processor.X86_64, 0x100000c, Processor.AARCH64);

  private MachOFile() {}

  static Optional<Linkage> linkage(ByteBuffer file) {
    return Optional.ofNullable(CPU_TYPES.get(file.getInt(CPUTYPE)))
        .map(processor -> linkage(file, processor));
  }

  /** Each load command starts with its kind and its size. */
  private static Linkage linkage(ByteBuffer file, Processor processor) {
    List<String> libraries = new ArrayList<>();
    int oldest = 0;
    int at = HEADER_SIZE;
    for (int left = file.getInt(NCMDS); left > 0; left--) {
      switch (file.getInt(at)) {
        case LC_LOAD_DYLIB -> libraries.add(Linkage.nameAt(file, at + file.getInt(at + 8)));
        case LC_VERSION_MIN_MACOSX -> oldest = file.getInt(at + 8);
        case LC_BUILD_VERSION -> oldest = file.getInt(at + 12);
        default -> {}
      }
      at += file.getInt(at + 4);
    }
    libraries.removeIf(path -> path.startsWith("/usr/lib/") || path.startsWith("/System/"));
    libraries.replaceAll(path -> path.replaceFirst("^@rpath/", ""));
    Version version = new Version(oldest >> 16, (oldest >> 8) & 0xff);
    return new Linkage(OperatingSystem.MACOS, processor, version, libraries);
  }
}
