package kor;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_JARS)
          .importPackages("kor");

  @Test
  void theEngineKnowsNoNeo4j() {
    noClasses()
        .that()
        .resideOutsideOfPackages("kor.input..", "kor.snapshot..", "kor.procedure..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.neo4j..")
        .check(PRODUCT);
  }

  @Test
  void eachLayerUsesOnlyThoseBelowIt() {
    String[] upwards = {
      "limit", "hours", "graph", "distance", "search", "plan", "input", "snapshot", "procedure"
    };
    var layers = layeredArchitecture().consideringOnlyDependenciesInLayers();
    for (String layer : upwards) {
      layers = layers.layer(layer).definedBy("kor." + layer + "..");
    }
    layers = layers.whereLayer(upwards[0]).mayNotAccessAnyLayer();
    for (int i = 1; i < upwards.length; i++) {
      layers = layers.whereLayer(upwards[i]).mayOnlyAccessLayers(Arrays.copyOf(upwards, i));
    }
    layers.check(PRODUCT);
  }

  @Test
  void theSearchsPackagesHaveNoCycle() {
    slices().matching("kor.search.(*)..").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void noTwoClassesShareAName() {
    assertThat(PRODUCT.stream().filter(JavaClass::isTopLevelClass).map(JavaClass::getSimpleName))
        .filteredOn(name -> !name.equals("package-info"))
        .doesNotHaveDuplicates();
  }
}
