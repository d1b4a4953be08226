package org.wordish.docs;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArchitectureTest {
  private static final String ROOT = "org.wordish.docs";

  /** Each wing, with those that it may use. The empty name is the supported API. */
  private static final Map<String, Set<String>> WINGS =
      Map.of(
          "base", Set.of(),
          "document", Set.of("base"),
          "sphinx", Set.of("base", "document"),
          "verify", Set.of("base", "document"),
          "output", Set.of("base", "document", "sphinx", "verify"),
          "app", Set.of("base", "document", "sphinx", "verify", "output"),
          "", Set.of("base", "document", "sphinx", "verify", "output", "app"),
          "junit", Set.of(""));

  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages(ROOT);

  @Test
  void aWingUsesOnlyThoseBelowIt() {
    List<String> upward = new ArrayList<>();
    for (JavaClass type : PRODUCT) {
      String own = wingOf(type);
      assertTrue(WINGS.containsKey(own), "in no wing: " + type.getName());
      type.getDirectDependenciesFromSelf().stream()
          .filter(use -> use.getTargetClass().getPackageName().startsWith(ROOT))
          .filter(use -> !wingOf(use.getTargetClass()).equals(own))
          .filter(use -> !WINGS.get(own).contains(wingOf(use.getTargetClass())))
          .forEach(use -> upward.add(use.getDescription()));
    }
    assertEquals(List.of(), upward);
  }

  @ParameterizedTest
  @ValueSource(strings = {"base", "document", "sphinx", "verify", "output", "app"})
  void thePackagesOfAWingHaveNoCycles(String wing) {
    slices().matching(ROOT + "." + wing + ".(*)..").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void noTwoClassesShareAName() {
    Set<String> seen = new HashSet<>();
    List<String> twice =
        PRODUCT.stream()
            .filter(JavaClass::isTopLevelClass)
            .map(JavaClass::getSimpleName)
            .filter(name -> !name.equals("package-info") && !seen.add(name))
            .toList();
    assertEquals(List.of(), twice);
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
    "org.apache.commons.exec, base.process",
    "com.google.re2j, verify base.config.python",
    "org.commonmark, document.markdown",
    "org.snakeyaml, document.markdown",
    "org.jsoup, document.markdown document.formats output.anysite app.serve",
    "org.nuiton, document.xml",
    "org.tomlj, base.config",
    "freemarker, output.site",
    "picocli, app.cli",
    "org.junit, junit"
  })
  void aLibraryStaysInItsPackage(String library, String homes) {
    noClasses()
        .that()
        .resideOutsideOfPackages(
            Stream.of(homes.split(" "))
                .map(home -> ROOT + "." + home + "..")
                .toArray(String[]::new))
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library + "..")
        .check(PRODUCT);
  }

  private static String wingOf(JavaClass type) {
    return (type.getPackageName() + ".").substring(ROOT.length() + 1).split("\\.", -1)[0];
  }
}
