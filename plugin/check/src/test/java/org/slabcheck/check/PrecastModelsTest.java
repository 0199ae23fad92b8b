package org.slabcheck.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Envelope;
import org.slabcheck.check.settings.SettingsReader;
import org.slabcheck.core.floor.SystemKind;
import org.slabcheck.core.result.Findings;
import org.slabcheck.core.result.ModelResult;
import org.slabcheck.core.result.SlabResult;
import org.slabcheck.core.result.Status;
import org.slabcheck.ifc.step.StepFile;

/** The public models of precast floors. The counts are those of the elements' names in the files. */
class PrecastModelsTest {
    private static final String SHARED = System.getProperty("shared.dir", "");

    @Test
    void everyUnitOfTheHallSpansNearlyItsLengthAndGetsAVerdict() {
        List<SlabResult> units = check("tekla-precast-hall.ifc").slabs().stream()
                .filter(slab -> slab.element().name().matches("GEWELF|TT33"))
                .toList();
        assertThat(units).hasSize(27 + 18).allSatisfy(unit -> {
            Findings findings = Runs.findings(unit);
            Envelope box = unit.geometry().orElseThrow().plan().getEnvelopeInternal();
            assertThat(unit.status()).isEqualTo(Status.PROVISIONAL);
            assertThat(findings.system())
                    .isEqualTo(unit.element().name().equals("TT33") ? "DOUBLE_TEE" : "HOLLOW_CORE");
            assertThat(findings.details().figures().get(0).value()).isBetween(box.maxExtent() - 0.4, box.maxExtent());
        });
    }

    @ParameterizedTest
    @CsvSource({"archicad-hollowcore.ifczip, HOLLOW_CORE, 44", "icprefab-filigree.ifc, PLANK, 25"})
    void aSuppliersFileSaysThatItHasNoSupports(String file, SystemKind system, int least) {
        assertThat(check(file).slabs())
                .filteredOn(slab -> slab.reason().toString().startsWith("The model has no supports"))
                .hasSizeGreaterThanOrEqualTo(least)
                .allMatch(slab -> slab.status() == Status.NOT_CHECKED
                        && slab.system().toString().contains(system.name()));
    }

    private static ModelResult check(String file) {
        assumeFalse(SHARED.isBlank(), "shared.dir is not set");
        return Pipeline.check(
                StepFile.read(Path.of(SHARED, "models", file)), SettingsReader.read(new byte[0], "settings.yaml"));
    }
}
