package org.wordish.docs.app.cli;

import java.nio.file.Path;
import java.util.List;
import org.wordish.docs.app.author.Starter;
import org.wordish.docs.output.report.Printable;
import org.wordish.docs.verify.bash.Quoting;

/** {@code wordish-docs init}. */
final class InitCommand implements Subcommand {
  private static final Flag MARKDOWN =
      Flag.of("--markdown", "", "Write the first page in Markdown.");

  @Override
  public Usage usage() {
    return new Usage(
        "Start a docs folder with a wordish.toml and a page. Overwrites nothing.",
        "[DIR]",
        "0..1",
        "The folder (docs).",
        List.of(MARKDOWN));
  }

  @Override
  public int run(Arguments arguments, Console console) {
    Path folder = arguments.operand(0, BuildCommand.DEFAULT_SOURCE);
    boolean hadPages = Starter.hasPages(folder) && !Starter.hasOwnSettings(folder);
    List<Path> written = Starter.writeInto(folder, arguments.has(MARKDOWN));
    for (Path file : written) {
      console.out.println("Wrote " + Printable.line(file.toString()));
    }
    String name = folder.toString();
    String word = Printable.line(name.matches("[\\w./][\\w./-]*") ? name : Quoting.word(name));
    console.out.print(
        written.isEmpty() ? "The folder has its files already, and they are kept.\n" : "");
    console.out.println("\nNext, build the site, or preview it while you write:\n");
    console.out.println("  wordish-docs build " + word + "\n  wordish-docs serve " + word);
    if (hadPages) {
      console.out.println(
          "\nThe folder has pages already. To verify their examples as they are written:\n");
      console.out.println("  wordish-docs adopt " + word);
    }
    return Exit.OK;
  }
}
