package dev.cairn.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The layers, checked here because this module sees all of them. */
class ArchitectureTest {
  static final JavaClasses CAIRN =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.cairn");

  @Test
  void modulesUseOnlyThoseBelow() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("matcher")
        .definedBy("dev.cairn.matcher..")
        .layer("dse-core")
        .definedBy("dev.cairn.dse..")
        .layer("strategies")
        .definedBy("dev.cairn.explore..")
        .layer("formats")
        .definedBy("dev.cairn.formats..")
        .layer("cli")
        .definedBy("dev.cairn.cli..")
        .whereLayer("matcher")
        .mayNotAccessAnyLayer()
        .whereLayer("dse-core")
        .mayOnlyAccessLayers("matcher")
        .whereLayer("strategies")
        .mayOnlyAccessLayers("matcher", "dse-core")
        .whereLayer("formats")
        .mayOnlyAccessLayers("matcher")
        .whereLayer("formats")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("cli")
        .mayNotBeAccessedByAnyLayer()
        .check(CAIRN);
  }

  /** Read from the sources, since this module does not see those beside it. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    dse-core    | matcher | advice cell emf engine expression index io language limit pattern plan runtime table
    strategies  | matcher | cell engine expression index limit pattern plan runtime search table
    strategies  | dse     | agenda analysis foresight format live model problem replay sameness space state traversal wave workspace
    formats     | matcher | advice io limit
    transaction | matcher | live
    transaction | dse     | domain live
    transaction | explore | ''
    cli         | matcher | advice emf index io limit
    cli         | dse     | format model problem space
    cluster     | matcher | engine io pattern
    cluster     | dse     | agenda problem space state
    cluster     | explore | auto remote run simulation systematic
    """)
  void onlyTheseInternalPackagesCrossModules(String module, String owner, String allowed)
      throws IOException {
    Pattern use = Pattern.compile("dev\\.cairn\\." + owner + "\\.internal\\.(\\w+)");
    Set<String> used = new TreeSet<>();
    try (Stream<Path> files = Files.walk(Path.of("..", module, "src/main/java"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        use.matcher(Files.readString(file)).results().forEach(found -> used.add(found.group(1)));
      }
    }
    assertThat(used).isSubsetOf(allowed.split(" "));
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("dev.cairn.(**)").should().beFreeOfCycles().check(CAIRN);
  }

  @Test
  void theClosureLibraryStandsAlone() {
    classes()
        .that()
        .resideInAPackage("dev.cairn.matcher..closure..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "dev.cairn.matcher..closure..", "java..", "it.unimi.dsi.fastutil..", "org.jspecify..")
        .check(CAIRN);
  }

  @Test
  void theCommandLineSearchesOnlyThroughThePublicApi() {
    noClasses()
        .that()
        .resideInAPackage("dev.cairn.cli..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("dev.cairn.explore.internal..")
        .check(CAIRN);
  }
}
