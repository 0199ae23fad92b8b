package org.slabcheck.remote;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.bimserver.interfaces.objects.SRenderEnginePluginConfiguration;
import org.bimserver.interfaces.objects.SRevision;
import org.bimserver.shared.exceptions.ServiceException;
import org.bimserver.shared.interfaces.PluginInterface;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.slabcheck.remote.client.Installation;
import org.slabcheck.testmodels.LengthUnit;
import org.slabcheck.testmodels.Schema;

/** With a stand-in for IfcOpenShell, on the real server. */
@ExtendWith(TestServer.Shared.class)
class MeshesIT {
    private static final String SOURCE = "from another program";

    @TempDir
    Path folder;

    @Test
    void aShapeThatCannotBeEvaluatedComesFromTheServersMeshWhichTheResultRevisionKeeps(TestServer server)
            throws Exception {
        Api api = server.api();
        Models millimetres = new Models(Schema.IFC4, LengthUnit.MILLIMETRE);
        millimetres.slab("S1", 4);
        Path plain = Files.write(folder.resolve("plain.ifc"), millimetres.bytes());
        Path model = Files.writeString(folder.resolve("m.ifc"), withUnreadableSlab(Files.readString(plain)));
        Command.check(plain, model, "--out", folder.resolve("local")).succeeded();
        assertThat(Verdicts.in(folder.resolve("local"), "m"))
                .singleElement()
                .asString()
                .contains("NOT_CHECKED");

        installEngine(api);
        api.client.getSettingsInterface().setGenerateGeometryOnCheckin(true);
        try {
            server.slabcheck("upload", model, "--project", "Meshes", "--out", folder)
                    .succeeded();
        } finally {
            api.client.getSettingsInterface().setGenerateGeometryOnCheckin(false);
        }

        JsonNode expected = Verdicts.read(folder.resolve("local"), "plain");
        JsonNode results = Verdicts.read(folder, "m");
        assertThat(Verdicts.of(results)).isEqualTo(Verdicts.of(expected));
        assertThat(results.at("/slabs/0/geometry/volumeM3").asDouble()).isCloseTo(4.2 * 4 * 0.2, within(0.001));
        assertThat(results.at("/slabs/0").toString()).contains(SOURCE);
        assertThat(expected.at("/slabs/0").toString()).doesNotContain(SOURCE);

        List<SRevision> revisions = api.revisions(api.project("Meshes"));
        assertThat(revisions).hasSize(2).allMatch(SRevision::isHasGeometry);
        assertThat(slabMeshes(api, revisions.get(1))).hasSize(1).isEqualTo(slabMeshes(api, revisions.get(0)));

        server.slabcheck("check-revision", "--project", "Meshes", "--out", folder.resolve("client"))
                .succeeded();
        assertThat(Verdicts.in(folder.resolve("client"), "m")).isEqualTo(Verdicts.of(expected));
    }

    /** The slab's is the last solid. A spine with no sections is one that no reader evaluates. */
    private static String withUnreadableSlab(String step) {
        int start = step.lastIndexOf("IFCEXTRUDEDAREASOLID(");
        return step.substring(0, start) + "IFCSECTIONEDSPINE($,$,$)" + step.substring(step.indexOf(';', start));
    }

    private static void installEngine(Api api) throws IOException, ServiceException {
        new Installation(api.connection).install(StandInEngine.bundle());
        PluginInterface plugins = api.client.getPluginInterface();
        for (SRenderEnginePluginConfiguration engine : plugins.getAllRenderEngines(true)) {
            if (engine.getName().equals(StandInEngine.NAME)) {
                plugins.setDefaultRenderEngine(engine.getOid());
            }
        }
    }

    private static List<Long> slabMeshes(Api api, SRevision revision) throws ServiceException, IOException {
        String query = """
                {"type": "IfcSlab", "include": {"type": "IfcProduct", "field": "geometry"}}""";
        return new ObjectMapper()
                .readTree(api.download(revision, query, api.client.getJsonSerializerOid()))
                .path("objects")
                .valueStream()
                .filter(object -> object.path("_t").asText().equals("GeometryInfo"))
                .map(object -> object.path("_i").asLong())
                .toList();
    }
}
