package org.arrears.internal.cases;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reading goes one way, and the calendar library stays in its one package. */
class LayersTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.arrears");

  @ParameterizedTest
  @CsvSource({"..format, ..spelling", "..format, ..cases", "..spelling, ..cases"})
  void anEarlierStageKnowsNothingOfALaterOne(String earlier, String later) {
    noClasses()
        .that()
        .resideInAPackage(earlier)
        .should()
        .dependOnClassesThat()
        .resideInAPackage(later)
        .check(CLASSES);
  }

  @Test
  void onlySchedulesAndTheReaderOfItsFileUseStrata() {
    noClasses()
        .that()
        .resideOutsideOfPackages("..schedule", "..strata")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("com.opengamma..")
        .check(CLASSES);
  }
}
