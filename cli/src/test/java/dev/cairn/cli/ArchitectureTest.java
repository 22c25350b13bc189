package dev.cairn.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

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
