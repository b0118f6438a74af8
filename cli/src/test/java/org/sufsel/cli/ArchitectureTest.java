package org.sufsel.cli;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.simpleNameEndingWith;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

/** The arrows run from cli to formats to core, and inside core from the API down. */
class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(location -> !location.contains("/test-classes/"))
          .withImportOption(location -> !location.contains("/org/sufsel/shaded/"))
          .importPackages("org.sufsel");

  private static final DescribedPredicate<JavaClass> CLI = resideInAPackage("org.sufsel.cli..");
  private static final DescribedPredicate<JavaClass> FORMATS =
      resideInAnyPackage("org.sufsel.formats..", "org.sufsel.parquet..");
  private static final DescribedPredicate<JavaClass> API = resideInAPackage("org.sufsel");
  private static final DescribedPredicate<JavaClass> CORE =
      resideInAPackage("org.sufsel..").and(not(CLI)).and(not(FORMATS));
  private static final DescribedPredicate<JavaClass> CORE_INTERNALS = CORE.and(not(API));

  @Test
  void coreNeedsTheJdkAlone() {
    classes()
        .that(CORE)
        .should()
        .onlyDependOnClassesThat(CORE.or(resideInAnyPackage("java..", "jdk..", "org.jspecify..")))
        .check(CLASSES);
  }

  @Test
  void nothingDependsOnTheCommandLine() {
    noClasses().that(not(CLI)).should().dependOnClassesThat(CLI).check(CLASSES);
  }

  @Test
  void parquetIsReachedOnlyAsAService() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.sufsel.parquet..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.sufsel.parquet..")
        .check(CLASSES);
  }

  @Test
  void nothingBeneathTheApiImportsIt() {
    noClasses().that(CORE_INTERNALS).should().dependOnClassesThat(API).check(CLASSES);
  }

  @Test
  void theCommandLineUsesCoreThroughItsApi() {
    noClasses().that(CLI).should().dependOnClassesThat(CORE_INTERNALS).check(CLASSES);
  }

  @Test
  void theTopOfFormatsHoldsOnlyPublicTypes() {
    classes()
        .that()
        .resideInAPackage("org.sufsel.formats")
        .and()
        .areTopLevelClasses()
        .and()
        .doNotHaveSimpleName("package-info")
        .should()
        .bePublic()
        .check(CLASSES);
  }

  /** Only the two enums list the formats and layouts, so a new one needs no other edit. */
  @Test
  void nothingButTheApiNamesAFormatOrALayout() {
    noClasses()
        .that()
        .resideInAnyPackage("org.sufsel.formats.read", "org.sufsel.formats.arrays")
        .should()
        .dependOnClassesThat(
            resideInAnyPackage("..formats.records", "..formats.layout")
                .or(resideInAPackage("..formats.tokens").and(simpleNameEndingWith("Reader"))))
        .check(CLASSES);
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("org.(**)").should().beFreeOfCycles().check(CLASSES);
  }
}
