package org.wordish.docs.output.publish;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.util.HexFormat;
import java.util.Optional;

/**
 * One commit, made by {@code git fast-import}. That takes names and bytes as they are, so the
 * index, ignore rules, attributes and line-end settings have no part in it.
 */
final class CommitStream implements Closeable {
  /** fast-import needs a branch to commit on. It is dropped again before it is ever written. */
  private static final String SCRATCH_REF = "refs/wordish-docs/publish";

  static final String LINK_MODE = "120000";
  private static final int SHA_1_DIGITS = 40;

  private final Git git;
  private final Path spool = Files.createTempFile("wordish-commit", null);
  private final OutputStream out = new BufferedOutputStream(Files.newOutputStream(spool));

  /** The repository's hash function. */
  private final MessageDigest digest;

  CommitStream(Git git) throws IOException {
    this.git = git;
    try {
      boolean sha1 = git.run("hash-object", "--stdin").strip().length() == SHA_1_DIGITS;
      digest = MessageDigest.getInstance(sha1 ? "SHA-1" : "SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  /** The id that git gives this content. */
  String idOf(byte[] content) throws IOException {
    return idOf(new ByteArrayInputStream(content), content.length);
  }

  String idOf(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return idOf(in, Files.size(file));
    }
  }

  private String idOf(InputStream content, long size) throws IOException {
    digest.update(("blob " + size + "\0").getBytes(UTF_8));
    content.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
    return HexFormat.of().formatHex(digest.digest());
  }

  void begin(Optional<String> parent, String message) throws IOException {
    line("feature done");
    line("commit " + SCRATCH_REF);
    line("mark :1");
    line("author " + identity("GIT_AUTHOR_IDENT"));
    line("committer " + identity("GIT_COMMITTER_IDENT"));
    data((message.strip() + "\n").getBytes(UTF_8));
    if (parent.isPresent()) {
      line("from " + parent.get());
    }
  }

  void remove(String path) throws IOException {
    line("D " + quoted(path));
  }

  void put(String path, byte[] content) throws IOException {
    line("M 100644 inline " + quoted(path));
    data(content);
  }

  void put(String path, Path file) throws IOException {
    line("M 100644 inline " + quoted(path));
    line("data " + Files.size(file));
    Files.copy(file, out);
    line("");
  }

  void copy(String path, String original) throws IOException {
    line("C " + quoted(original) + " " + quoted(path));
  }

  void link(String path, String target) throws IOException {
    line("M " + LINK_MODE + " inline " + quoted(path));
    data(target.getBytes(UTF_8));
  }

  /** Stores the commit in the repository, and returns its id. */
  String finish() throws IOException {
    line("");
    line("get-mark :1");
    line("reset " + SCRATCH_REF);
    line("");
    line("done");
    out.flush();
    try (InputStream stream = Files.newInputStream(spool)) {
      return git.run(stream, "fast-import", "--quiet").strip();
    }
  }

  @Override
  public void close() throws IOException {
    try (out) {
      Files.delete(spool);
    }
  }

  private String identity(String variable) {
    return git.ask("var", variable)
        .orElse(
            Git.FALLBACK_NAME
                + " <"
                + Git.FALLBACK_EMAIL
                + "> "
                + Instant.now().getEpochSecond()
                + " +0000");
  }

  private void data(byte[] content) throws IOException {
    line("data " + content.length);
    out.write(content);
    line("");
  }

  private void line(String text) throws IOException {
    out.write((text + "\n").getBytes(UTF_8));
  }

  private static String quoted(String path) {
    return '"' + path.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + '"';
  }
}
