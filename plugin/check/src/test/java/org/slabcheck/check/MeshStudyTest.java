package org.slabcheck.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assumptions.assumeThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slabcheck.check.settings.Settings;
import org.slabcheck.check.settings.SettingsReader;
import org.slabcheck.core.floor.ElementRef;
import org.slabcheck.core.floor.Floor;
import org.slabcheck.core.floor.Slab;
import org.slabcheck.core.result.Check;
import org.slabcheck.core.system.Outcome;
import org.slabcheck.core.system.catalog.Systems;
import org.slabcheck.ifc.extract.Extraction;
import org.slabcheck.ifc.model.IfcModel;
import org.slabcheck.ifc.shape.Meshes;
import org.slabcheck.ifc.step.StepFile;

/** With the bars held fixed, a mesh of half the size gives nearly the same governing utilisations. */
class MeshStudyTest {
    private static final String BARS = "slabs:\n  - {match: {name: '*'}, bottom: d16@125, top: d20@125}";

    @ParameterizedTest
    @CsvSource({"office, en", "office, tcvn", "waffle, en", "filigree, en", "voided-flat-slab, en"})
    void onATestModel(String name, String code) {
        Path folder = Path.of(System.getProperty("project.root"), "test-models");
        compare(
                folder.resolve(name + ".ifc"),
                SettingsReader.read(folder.resolve(name + ".yaml")).withCode(code),
                2);
    }

    @ParameterizedTest
    @CsvSource({
        "allplan-slab-on-columns.ifc, en",
        "allplan-slab-on-columns.ifc, tcvn",
        "archicad-institute.ifczip, en",
        "revit-cn-frame.ifc, tcvn",
        "revit-flat-slab.ifc, en"
    })
    void onARealModel(String file, String code) {
        String shared = System.getProperty("shared.dir", "");
        assumeThat(shared).isNotBlank();
        compare(
                Path.of(shared, "models", file),
                SettingsReader.read(BARS.getBytes(StandardCharsets.UTF_8), "bars.yaml")
                        .withCode(code),
                1);
    }

    /** Detailing does not depend on the mesh, and would hide the checks that do. */
    private static void compare(Path model, Settings settings, int floors) {
        List<Floor> all = Extraction.of(IfcModel.of(StepFile.read(model)), settings, Meshes.NONE)
                .floors();
        List<Double> changes = new ArrayList<>();
        for (Floor floor :
                all.stream().limit(Integer.getInteger("mesh.floors", floors)).toList()) {
            // A scale a hair under 1 gives the usual mesh, and spares the search for remedies.
            Map<ElementRef, Outcome> usual =
                    new Systems(1 - 1e-9).check(floor, settings.code()).slabs();
            Map<ElementRef, Outcome> fine =
                    new Systems(0.5).check(floor, settings.code()).slabs();
            for (Slab slab : floor.slabs()) {
                if (usual.get(slab.element()) instanceof Outcome.Checked checked
                        && fine.get(slab.element()) instanceof Outcome.Checked finer) {
                    changes.add(100 * Math.abs(governing(finer) / governing(checked) - 1));
                }
            }
        }
        System.out.printf(
                Locale.ROOT,
                "%s, %s: %d slabs, at most %.1f %%%n",
                model.getFileName(),
                settings.code().key(),
                changes.size(),
                Collections.max(changes));
        assertThat(changes).allMatch(percent -> percent <= 5);
    }

    private static double governing(Outcome.Checked outcome) {
        return outcome.findings().checks().stream()
                .filter(check -> !check.id().matches("(detailing|fire).*"))
                .mapToDouble(Check::utilisation)
                .max()
                .orElseThrow();
    }
}
