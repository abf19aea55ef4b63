package org.arrears.validation;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

/** A formula that both sides shared would let one mistake pass on both. */
class IndependenceTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.arrears");
  private static final String[] JUDGED_OR_JUDGING = {
    "org.arrears.pricing",
    "org.arrears.formula",
    "org.arrears.internal.pricing",
    "org.arrears.internal.bootstrap",
    "org.arrears.internal.calibration",
    "org.arrears.validation",
    "org.arrears.internal.selftest"
  };

  @Test
  void theSimulatorAndTheRecordsNeverReachAClosedForm() {
    noClasses()
        .that()
        .resideOutsideOfPackages(JUDGED_OR_JUDGING)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(JUDGED_OR_JUDGING)
        .check(CLASSES);
  }
}
