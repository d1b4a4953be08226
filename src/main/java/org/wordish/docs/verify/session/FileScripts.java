package org.wordish.docs.verify.session;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import org.wordish.docs.verify.bash.Quoting;
import org.wordish.docs.verify.session.Session.Answer;

/** Puts files where the shell is, which may be another machine. */
final class FileScripts {
  private static final String IN_THE_WAY =
      "a file of that name with other content is there already";

  private FileScripts() {}

  static String writing(String word, byte[] bytes, boolean append) {
    String folders =
        "_wordish="
            + word
            + "; [ -d \"${_wordish%/*}/\" ] || \\command -p mkdir -p -- \"${_wordish%/*}\" && ";
    return (word.contains("/") ? folders : "") + printing(bytes) + (append ? " >>" : " >|") + word;
  }

  /** The same with a builtin alone, which makes no folder. */
  static String writingWithBuiltin(String word, byte[] bytes, boolean append) {
    return "\\builtin printf " + Quoting.format(bytes) + (append ? " >>" : " >|") + word;
  }

  private static String printing(byte[] bytes) {
    return "\\command printf " + Quoting.format(bytes);
  }

  /**
   * The script that copies a file of this machine, or makes a folder.
   *
   * @param inSight whether the shell can read the file itself; if not, the script holds its bytes
   */
  static String copying(Path source, boolean inSight, String target) throws IOException {
    String word = Quoting.word(target);
    if (Files.isDirectory(source)) {
      return "\\command -p mkdir -p -- " + word;
    }
    String mode = Files.isExecutable(source) ? " && \\command -p chmod +x " + word : "";
    String bytes =
        inSight
            ? "\\command -p cat " + Quoting.word(source.toRealPath().toString())
            : printing(Files.readAllBytes(source));
    return ("_wordish_bytes() { " + bytes + "; }; ")
        + ("if [ -e " + word + " ] || [ -L " + word + " ]; then ")
        + ("_wordish_bytes | \\command -p cmp -s - "
            + word
            + " || { echo '"
            + IN_THE_WAY
            + "'; exit 1; }; ")
        + ("else _wordish_bytes >" + word + mode + "; fi");
  }

  static Answer copyHere(Path source, Path target) throws IOException {
    if (Files.isDirectory(source)) {
      if (!Files.isDirectory(target)) {
        Files.createDirectories(target);
      }
    } else if (Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
      return new Answer(
          Files.isRegularFile(target) && Files.mismatch(source, target) < 0, IN_THE_WAY);
    } else {
      Files.copy(source, target);
      target.toFile().setWritable(true);
    }
    return new Answer(true, "");
  }
}
