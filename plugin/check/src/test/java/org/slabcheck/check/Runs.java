package org.slabcheck.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import org.slabcheck.check.settings.SettingsReader;
import org.slabcheck.core.input.Input;
import org.slabcheck.core.result.Findings;
import org.slabcheck.core.result.ModelResult;
import org.slabcheck.core.result.SlabResult;
import org.slabcheck.ifc.step.StepFile;
import org.slabcheck.testmodels.IfcBuilder;

/** Runs the pipeline on a model and settings that are held in memory. */
final class Runs {
    private Runs() {}

    static ModelResult check(IfcBuilder model, String settings) {
        return check(model.text(), settings);
    }

    static ModelResult check(String step, String settings) {
        return Pipeline.check(
                StepFile.parse(step.getBytes(StandardCharsets.UTF_8), "model.ifc"),
                SettingsReader.read(settings.getBytes(StandardCharsets.UTF_8), "settings.yaml"));
    }

    static SlabResult slab(ModelResult result, String name) {
        return result.slabs().stream()
                .filter(slab -> slab.element().name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    static Findings findings(SlabResult slab) {
        assertThat(slab.findings()).as(slab.reason().toString()).isPresent();
        return slab.findings().orElseThrow();
    }

    static Input input(SlabResult slab, String name) {
        return findings(slab).inputs().stream()
                .filter(input -> input.name().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
