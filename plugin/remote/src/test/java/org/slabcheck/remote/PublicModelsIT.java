package org.slabcheck.remote;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.bimserver.interfaces.objects.SRevision;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.slabcheck.ifc.step.StepFile;

@ExtendWith(TestServer.Shared.class)
@EnabledIfSystemProperty(named = "shared.dir", matches = ".*\\S.*")
class PublicModelsIT {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "revit-feet-slab",
                "revit-large-offset",
                "allplan-slab-on-columns",
                "axisvm-slab-on-columns",
                "archicad-sjis",
                "archicad-hollowcore",
                "tekla-filigree",
                "revit-it-ribbed",
                "axisvm-ground-slab",
                "icprefab-filigree"
            })
    void anUploadGetsTheVerdictsOfCheckAndAValidResultRevision(String name, TestServer server) throws Exception {
        Path model = Path.of(System.getProperty("shared.dir"), "models", name + ".ifc");
        Command check = Command.check(model, "--out", folder.resolve("local")).succeeded();

        Command upload = server.slabcheck("upload", model, "--project", name, "--out", folder);

        assertThat(upload.exit()).as(upload.err()).isEqualTo(check.exit());
        assertThat(Verdicts.in(folder, name)).isNotEmpty().isEqualTo(Verdicts.in(folder.resolve("local"), name));
        List<SRevision> revisions = server.api().revisions(server.api().project(name));
        assertThat(revisions).hasSize(2);
        byte[] written = server.api().download(revisions.get(1));
        Verdicts.assertHeldBy(written, Verdicts.read(folder, name));
        assertThat(RoundTrip.globalIds(StepFile.parse(written, name)))
                .containsExactlyInAnyOrderElementsOf(RoundTrip.globalIds(StepFile.read(model)));
        if (!System.getProperty("readers.dir", "").isBlank()) {
            assertThat(inWebIfc(Files.write(folder.resolve("written.ifc"), written)))
                    .isEqualTo(inWebIfc(folder.resolve("local/" + name + ".checked.ifc")));
        }
    }

    /** Each slab's GlobalId, number of meshes and statuses, by a reader that shares no code with SlabCheck. */
    private List<String> inWebIfc(Path model) throws IOException, InterruptedException {
        Path script = TestServer.ROOT.resolve(System.getProperty("readers.dir")).resolve("read-ifc.js");
        Process node = new ProcessBuilder("node", script.toString(), model.toString())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        List<String> lines = node.inputReader(StandardCharsets.UTF_8).lines().toList();
        assertThat(node.waitFor()).isZero();
        return new ObjectMapper()
                .readTree(lines.get(lines.size() - 1))
                .path("slabs")
                .valueStream()
                .map(slab -> slab.path("globalId") + " " + slab.path("meshes") + " " + slab.findValuesAsText("Status"))
                .sorted()
                .toList();
    }
}
