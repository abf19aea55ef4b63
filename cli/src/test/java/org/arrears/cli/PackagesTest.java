package org.arrears.cli;

import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** There is an order to read the packages in. The test is here since this module sees them all. */
class PackagesTest {
  /** The packages that still depend on one another, because the API's types call into them. */
  private static final List<Set<String>> KNOTS =
      List.of(
          Set.of(
              "model",
              "contract",
              "term",
              "internal.dispatch",
              "internal.flow",
              "internal.script",
              "internal.schedule"),
          Set.of("hunt", "internal.pricer", "internal.search", "internal.findings"));

  @Test
  @Tag("slow")
  void noCycleRunsBetweenPackagesOutsideTheTwoKnots() {
    SliceAssignment packages =
        new SliceAssignment() {
          @Override
          public SliceIdentifier getIdentifierOf(JavaClass type) {
            if (!type.getPackageName().startsWith("org.arrears.")) {
              return SliceIdentifier.ignore();
            }
            String name = type.getPackageName().substring("org.arrears.".length());
            return SliceIdentifier.of(
                KNOTS.stream()
                    .filter(knot -> knot.contains(name))
                    .map(Set::toString)
                    .findFirst()
                    .orElse(name));
          }

          @Override
          public String getDescription() {
            return "packages";
          }
        };
    slices()
        .assignedFrom(packages)
        .should()
        .beFreeOfCycles()
        .check(
            new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                .importPackages("org.arrears"));
  }
}
