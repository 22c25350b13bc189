package dev.cairn.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The layers, checked here because this module sees all of them. */
class ArchitectureTest {
  private static final JavaClasses CAIRN =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.cairn");

  /** The accessors whose Javadoc says that they are not part of the API. */
  private static final Set<String> BRIDGES =
      Set.of("internal", "ofInternal", "internalFootprint", "internalRecompiler");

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
        .layer("cli")
        .definedBy("dev.cairn.cli..")
        .whereLayer("matcher")
        .mayNotAccessAnyLayer()
        .whereLayer("dse-core")
        .mayOnlyAccessLayers("matcher")
        .whereLayer("strategies")
        .mayOnlyAccessLayers("matcher", "dse-core")
        .whereLayer("cli")
        .mayNotBeAccessedByAnyLayer()
        .check(CAIRN);
  }

  @Test
  void internalPackagesHaveNoCycles() {
    slices().matching("dev.cairn.(*).internal.(**)").should().beFreeOfCycles().check(CAIRN);
    slices().matching("dev.cairn.(cli).(**)").should().beFreeOfCycles().check(CAIRN);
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

  @Test
  void theApiShowsNoInternalType() {
    List<JavaClass> api = CAIRN.stream().filter(ArchitectureTest::isApi).toList();
    assertThat(api).map(JavaClass::getSimpleName).contains("Explorer", "Problem", "QueryEngine");
    assertThat(api.stream().flatMap(ArchitectureTest::signatures))
        .filteredOn(signature -> signature.matches(".*dev\\.cairn\\.\\w+\\.internal\\..*"))
        .isEmpty();
  }

  private static boolean isApi(JavaClass type) {
    return !type.getName().contains(".internal.")
        && type.getName().matches("dev\\.cairn\\.(matcher|dse|explore)\\..*")
        && isVisible(type.getModifiers())
        && type.getEnclosingClass().map(ArchitectureTest::isApi).orElse(true);
  }

  private static Stream<String> signatures(JavaClass type) {
    Stream<String> supertypes =
        Stream.concat(type.getSuperclass().stream(), type.getInterfaces().stream())
            .map(parent -> type.getName() + " extends " + parent.getName());
    Stream<String> members =
        type.getMembers().stream()
            .filter(
                member -> isVisible(member.getModifiers()) && !BRIDGES.contains(member.getName()))
            .map(ArchitectureTest::genericSignature);
    return Stream.concat(supertypes, members);
  }

  private static String genericSignature(JavaMember member) {
    return member.reflect() instanceof java.lang.reflect.Executable code
        ? code.toGenericString()
        : ((java.lang.reflect.Field) member.reflect()).toGenericString();
  }

  private static boolean isVisible(Set<JavaModifier> modifiers) {
    return modifiers.contains(JavaModifier.PUBLIC) || modifiers.contains(JavaModifier.PROTECTED);
  }
}
