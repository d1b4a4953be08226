import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.TestFactory;
import org.wordish.docs.junit.WordishTests;

class ManualTest {
  @TestFactory
  List<DynamicNode> manual() {
    return WordishTests.of(Path.of("docs"));
  }
}
