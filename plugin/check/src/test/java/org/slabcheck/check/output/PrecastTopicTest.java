package org.slabcheck.check.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slabcheck.check.Pipeline;
import org.slabcheck.check.settings.SettingsReader;
import org.slabcheck.core.result.ModelResult;
import org.slabcheck.core.result.SlabResult;
import org.slabcheck.core.result.Status;
import org.slabcheck.ifc.step.StepFile;

class PrecastTopicTest {
    @ParameterizedTest
    @CsvSource({"hollow-core-hole, Unit 4", "double-tee-hole, Unit 3"})
    void theUnitThatFailsAtAHoleIsTheOneThatItsTopicSelects(String model, String name) throws IOException {
        Path folder = Path.of(System.getProperty("project.root"), "test-models");
        ModelResult result = Pipeline.check(
                StepFile.read(folder.resolve(model + ".ifc")),
                SettingsReader.read(Files.readAllBytes(folder.resolve(model + ".yaml")), "settings.yaml"));
        List<SlabResult> others = result.slabs().stream()
                .filter(slab -> slab.status() != Status.PASS)
                .toList();
        assertThat(others).extracting(slab -> slab.element().name()).containsExactly(name);
        assertThat(others.get(0).status()).isEqualTo(Status.FAIL);
        assertThat(others.get(0).governing().orElseThrow().note().toString()).contains("A hole or notch");
        assertThat(BcfArchive.of(result).viewpoint(0, "//Selection//@IfcGuid"))
                .containsExactly(others.get(0).element().globalId());
    }
}
