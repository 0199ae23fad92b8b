package org.slabcheck.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slabcheck.core.Internal;

/** Data flows one way: bytes, entities, building elements, floors, effects, checks, outputs. */
class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages(
                    "org.slabcheck.api",
                    "org.slabcheck.core",
                    "org.slabcheck.ifc",
                    "org.slabcheck.check",
                    "org.slabcheck.cli");

    @Test
    void theCoreKnowsOnlyGeometryAndAlgebra() {
        classes()
                .that()
                .resideInAPackage("org.slabcheck.core..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "org.slabcheck.core..", "java..", "org.jspecify..", "org.locationtech.jts..", "org.tinfour..")
                .check(PRODUCT);
    }

    @ParameterizedTest
    @CsvSource({
        "ifc.step, ifc.model ifc.shape ifc.extract ifc.write",
        "ifc.model, ifc.shape ifc.extract",
        "ifc.shape, ifc.extract",
        "ifc, core.analysis core.code core.system",
        "core.floor, core.analysis core.code core.system",
        "core.analysis, core.code core.system core.result",
        "core.code, core.analysis core.system",
        "core.system, core.code.en",
        "check.output, core.analysis core.code core.system ifc.extract ifc.shape check.settings",
        "cli, core.analysis core.system ifc.extract ifc.shape"
    })
    void noStageReachesPastItsNeighbours(String stage, String forbidden) {
        String[] packages = Arrays.stream(forbidden.split(" "))
                .map(name -> "org.slabcheck." + name + "..")
                .toArray(String[]::new);

        noClasses()
                .that()
                .resideInAPackage("org.slabcheck." + stage + "..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages)
                .check(PRODUCT);
    }

    @Test
    void nothingUsesTheCommonPoolsStreams() {
        noClasses()
                .should()
                .callMethodWhere(DescribedPredicate.describe(
                        "is parallel",
                        call -> call.getName().startsWith("parallel")
                                && call.getTargetOwner().getName().startsWith("java.")))
                .check(PRODUCT);
    }

    @Test
    void packagesFormNoCycles() {
        slices().matching("org.slabcheck.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void theCommandLineCarriesNoBimserver() {
        assertThat(getClass().getClassLoader().getResource("org/bimserver")).isNull();
    }

    @Test
    void everyPackageButTheApiIsInternalAndNullMarked() {
        assertThat(PRODUCT.stream().map(type -> type.getPackage()).distinct())
                .allMatch(each ->
                        each.isAnnotatedWith(Internal.class) != each.getName().equals("org.slabcheck.api")
                                && each.isAnnotatedWith(NullMarked.class));
    }
}
