package org.wordish.docs.packaging;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Optional;

/**
 * What a native program or library asks of a machine.
 *
 * @param oldestSystem the oldest version of glibc, or of macOS, with which it loads
 * @param libraries those that it links against, but for the ones that are part of that system
 */
record Linkage(
    OperatingSystem system, Processor processor, Version oldestSystem, List<String> libraries) {
  enum OperatingSystem {
    LINUX,
    MACOS
  }

  enum Processor {
    X86_64,
    AARCH64
  }

  record Version(int major, int minor) implements Comparable<Version> {
    @Override
    public int compareTo(Version other) {
      return major != other.major ? major - other.major : minor - other.minor;
    }
  }

  /** Empty for a file that is no program or library of a supported platform. */
  static Optional<Linkage> of(byte[] bytes) {
    ByteBuffer file = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    if (bytes.length < Integer.BYTES) {
      return Optional.empty();
    }
    return switch (file.getInt(0)) {
      case ElfFile.MAGIC -> ElfFile.linkage(file);
      case MachOFile.MAGIC -> MachOFile.linkage(file);
      default -> Optional.empty();
    };
  }

  /** The name that starts at an offset, and ends at a zero. */
  static String nameAt(ByteBuffer file, int offset) {
    StringBuilder name = new StringBuilder();
    for (int at = offset; file.get(at) != 0; at++) {
      name.append((char) file.get(at));
    }
    return name.toString();
  }
}
