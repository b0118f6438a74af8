package org.sufsel.spark;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

/** The arrow runs from spark to cli, and only this module knows of Spark. */
class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(location -> !location.contains("/test-classes/"))
          .withImportOption(location -> !location.contains("/org/sufsel/shaded/"))
          .importPackages("org.sufsel");

  @Test
  void noOtherModuleDependsOnThisOneOrOnSpark() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.sufsel.spark..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "org.sufsel.spark..", "org.apache.spark..", "org.apache.hadoop..", "scala..")
        .check(CLASSES);
  }

  @Test
  void onlyTheCommandsDependOnTheCommandLine() {
    noClasses()
        .that()
        .resideOutsideOfPackages("org.sufsel.spark.command", "org.sufsel.cli..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.sufsel.cli..")
        .check(CLASSES);
  }

  @Test
  void theScanEngineIsUsedOnlyThroughItsStages() {
    noClasses()
        .that()
        .resideInAPackage("org.sufsel.spark..")
        .should()
        .dependOnClassesThat(
            resideInAPackage("org.sufsel.scan..")
                .and(resideOutsideOfPackage("org.sufsel.scan.stages")))
        .check(CLASSES);
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("org.(**)").should().beFreeOfCycles().check(CLASSES);
  }
}
