import java.nio.file.Path;
import org.wordish.docs.Report;
import org.wordish.docs.Wordish;

class Check {
  public static void main(String[] args) {
    Wordish wordish = Wordish.create().with("wordish_timeout", "30");

    Report report = wordish.checkText("hello.md", "```sh\n~$ echo hi\nhi\n```");
    for (Report.Command command : report.commands()) {
      System.out.println(command.text() + ": " + command.status());
    }

    Report site = wordish.build(Path.of("docs"), Path.of("site"));
    if (!site.succeeded()) {
      throw new IllegalStateException(site.toString());
    }
  }
}
