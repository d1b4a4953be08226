package org.wordish.docs.packaging;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;

/** Adds a Java runtime to the plain archive, and writes that as the three standalone packages. */
public final class Standalone {
  private Standalone() {}

  /**
   * Takes the checkout, Maven's build folder, and the project's version, description and time. The
   * property standalone.jdk may name the JDK.
   */
  public static void main(String[] args) throws IOException {
    Path checkout = Path.of(args[0]);
    Path target = Path.of(args[1]);
    Release release = new Release(args[2], args[3], Instant.parse(args[4]));
    String name = "wordish-docs-" + release.version();

    Jdk jdk = jdk();
    List<PackedFile> runtime =
        JavaRuntime.link(jdk, target.resolve("lib"), target.resolve("runtime"));
    List<PackedFile> program = Tarball.read(target.resolve(name + ".tar.gz"));
    runtime.forEach(file -> program.add(file.below("runtime")));
    Platform platform = Platform.of(runtime);
    System.out.println("The runtime is from " + jdk.home() + ", for " + platform.wheelTag() + ".");
    if (!platform.foreignLibraries().isEmpty()) {
      System.out.println(
          "WARNING: these packages run only where there is "
              + String.join(", ", platform.foreignLibraries())
              + ". For packages to pass on, name a JDK such as Temurin: -Dstandalone.jdk=FOLDER");
    }

    Path out = Files.createDirectories(target.resolve("standalone"));
    String stem = name + "-" + platform.name();
    Tarball.write(out.resolve(stem + ".tar.gz"), name, program, release.time());
    NpmPackage.write(out.resolve(stem + ".tgz"), release, platform, program);
    new Wheel(release, platform).write(out, program, checkout.resolve("packaging/python/command"));
  }

  private static Jdk jdk() throws IOException {
    String given = System.getProperty("standalone.jdk", "");
    Jdk jdk = given.isEmpty() ? Jdk.choose() : new Jdk(Path.of(given).toAbsolutePath());
    if (!jdk.canLink()) {
      throw new IOException("a whole JDK is needed, and " + jdk.home() + " has no bin/jlink");
    }
    return jdk;
  }
}
