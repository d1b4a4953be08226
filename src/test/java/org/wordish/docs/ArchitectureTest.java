package org.wordish.docs;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
  private static final String ROOT = "org.wordish.docs";

  /** From the bottom up. The empty name is the root package, which holds the facade. */
  private static final List<List<String>> LAYERS =
      List.of(
          List.of("source", "process"),
          List.of("doctree", "config"),
          List.of("markup", "transform", "transcript"),
          List.of("rst", "markdown", "directives", "bridge", "shell"),
          List.of("project", "run"),
          List.of("report", "html", "site", "publish", "author"),
          List.of("pipeline", ""),
          List.of("cli", "junit"));

  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages(ROOT);

  @Test
  void dependenciesPointDown() {
    List<String> upward = new ArrayList<>();
    for (JavaClass type : PRODUCT) {
      int own = layerOf(type);
      type.getDirectDependenciesFromSelf().stream()
          .filter(use -> use.getTargetClass().getPackageName().startsWith(ROOT))
          .filter(use -> layerOf(use.getTargetClass()) > own)
          .forEach(use -> upward.add(use.getDescription()));
    }
    assertEquals(List.of(), upward);
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching(ROOT + ".(*)..").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void everyPackageIsCheckedForNullness() {
    List<String> unmarked =
        PRODUCT.stream()
            .filter(type -> !type.getPackage().isAnnotatedWith(NullMarked.class))
            .map(JavaClass::getPackageName)
            .distinct()
            .toList();
    assertEquals(List.of(), unmarked);
  }

  @ParameterizedTest
  @CsvSource({
    "org.apache.commons.exec, process",
    "com.google.re2j, transcript",
    "org.commonmark, markdown",
    "org.nuiton, bridge",
    "freemarker, site",
    "picocli, cli",
    "org.junit, junit"
  })
  void aLibraryStaysInItsPackage(String library, String home) {
    noClasses()
        .that()
        .resideOutsideOfPackage(ROOT + "." + home + "..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library + "..")
        .check(PRODUCT);
  }

  private static int layerOf(JavaClass type) {
    String name = (type.getPackageName() + ".").substring(ROOT.length() + 1).split("\\.", -1)[0];
    for (int layer = 0; layer < LAYERS.size(); layer++) {
      if (LAYERS.get(layer).contains(name)) {
        return layer;
      }
    }
    throw new AssertionError("in no layer: " + type.getName());
  }
}
