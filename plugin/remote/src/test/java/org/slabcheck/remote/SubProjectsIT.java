package org.slabcheck.remote;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slabcheck.testmodels.IfcBuilder;
import org.slabcheck.testmodels.LengthUnit;
import org.slabcheck.testmodels.Outline;
import org.slabcheck.testmodels.Schema;
import org.slabcheck.testmodels.Storey;

/** One floor, with its slab in one model and its supports in another. */
@ExtendWith(TestServer.Shared.class)
class SubProjectsIT {
    @TempDir
    Path folder;

    private Path write(String name, Schema schema, LengthUnit unit, boolean slab, boolean supports) throws IOException {
        IfcBuilder builder = new IfcBuilder()
                .project(name)
                .schema(schema)
                .unit(unit)
                .siteOffset(12, 7, 1)
                .siteRotation(30);
        Storey storey = builder.storey("Level 1", 3.0);
        if (supports) {
            storey.wall("Wall", 0.1, 0, 0.1, 4, 0.2, 0, 2.8).material("Concrete");
            storey.column("Square", 5, 0.3, 0.4, 0.4, 0, 2.8).material("Concrete");
            storey.roundColumn("Round", 5, 3.7, 0.4, 0, 2.8).material("Concrete");
        }
        if (slab) {
            storey.slab("S1", Outline.rectangle(0, 0, 5.5, 4), 0.2).material("Concrete");
        }
        return builder.write(folder.resolve(name + ".ifc"));
    }

    @ParameterizedTest
    @CsvSource({"IFC4, MILLIMETRE, MILLIMETRE", "IFC4, METRE, MILLIMETRE", "IFC2X3, MILLIMETRE, FOOT"})
    void supportsComeFromAnotherModelInItsOwnUnits(
            Schema schema, LengthUnit slabs, LengthUnit supports, TestServer server) throws Exception {
        Command.check(write("whole", schema, slabs, true, true), "--out", folder)
                .succeeded();
        JsonNode expected = Verdicts.read(folder, "whole").at("/slabs/0");
        assertThat(expected.path("supports")).hasSize(3);
        String top = "Tower " + slabs + " " + supports;
        Path architecture = write("architecture", schema, slabs, true, false);
        Path structure = write("structure", schema, supports, false, true);

        server.slabcheck("upload", architecture, "--project", top + "/Architecture", "--out", folder)
                .succeeded();
        assertThat(Verdicts.read(folder, "architecture").at("/slabs/0/checks")).isEmpty();

        server.slabcheck("upload", structure, "--project", top + "/Structure", "--out", folder)
                .succeeded();
        assertSame(Verdicts.read(folder, "structure"), expected);
        Api api = server.api();
        assertThat(api.revisions(api.project(top + "/Structure"))).hasSize(1);

        server.slabcheck("upload", architecture, "--project", top + "/Architecture", "--out", folder)
                .succeeded();
        JsonNode results = Verdicts.read(folder, "architecture");
        assertSame(results, expected);
        assertThat(results.path("warnings").toString()).contains("Architecture (revision 3), Structure (revision 1)");
        Verdicts.assertHeldBy(
                api.download(api.revisions(api.project(top + "/Architecture")).get(3)), results);

        Path merged = folder.resolve("merged");
        assertThat(server.slabcheck("recheck", "--project", top, "--out", merged)
                        .succeeded()
                        .err())
                .contains("made from sub-projects");
        assertSame(Verdicts.read(merged, top), expected);
    }

    private static void assertSame(JsonNode results, JsonNode expected) {
        assertThat(results.path("slabs")).hasSize(1);
        JsonNode slab = results.at("/slabs/0");
        assertThat(slab.path("status")).isEqualTo(expected.path("status"));
        assertThat(slab.path("supports")).hasSameSizeAs(expected.path("supports"));
        assertThat(slab.path("utilisation").asDouble())
                .isCloseTo(expected.path("utilisation").asDouble(), withinPercentage(1));
        assertThat(slab.at("/geometry/topM").asDouble())
                .isCloseTo(expected.at("/geometry/topM").asDouble(), within(0.001));
    }
}
