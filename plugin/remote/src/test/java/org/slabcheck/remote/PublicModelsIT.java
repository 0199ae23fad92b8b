package org.slabcheck.remote;

import static org.assertj.core.api.Assertions.assertThat;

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
    private static final String WEB_IFC = """
            const { IfcAPI, IFCSLAB, LogLevel } = require("web-ifc");
            const api = new IfcAPI();
            api.Init().then(async () => {
              api.SetLogLevel(LogLevel.LOG_LEVEL_OFF);
              const model = api.OpenModel(require("fs").readFileSync(process.argv[1]));
              const ids = api.GetLineIDsWithType(model, IFCSLAB);
              for (let i = 0; i < ids.size(); i++) {
                const sets = await api.properties.getPropertySets(model, ids.get(i), true);
                const statuses = sets.filter((set) => set.Name?.value === "SlabCheck_Result")
                  .map((set) => set.HasProperties.find((each) => each.Name.value === "Status").NominalValue.value);
                const meshes = api.GetFlatMesh(model, ids.get(i)).geometries.size();
                console.log(api.GetLine(model, ids.get(i)).GlobalId.value, meshes, statuses.join());
              }
            });""";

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
                "revit-str-basic",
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
        Process node = new ProcessBuilder("node", "--input-type=commonjs", "-e", WEB_IFC, model.toString())
                .directory(TestServer.ROOT
                        .resolve(System.getProperty("readers.dir"))
                        .toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        List<String> lines =
                node.inputReader(StandardCharsets.UTF_8).lines().sorted().toList();
        assertThat(node.waitFor()).isZero();
        return lines;
    }
}
