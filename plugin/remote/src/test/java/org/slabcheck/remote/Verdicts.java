package org.slabcheck.remote;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.slabcheck.ifc.step.Entity;
import org.slabcheck.ifc.step.StepFile;

/** What two sets of results must agree on. BIMserver renumbers entities, so slabs are told apart by name. */
final class Verdicts {
    private Verdicts() {}

    static JsonNode read(Path folder, String name) throws IOException {
        return new ObjectMapper()
                .readTree(folder.resolve(name + ".results.json").toFile());
    }

    /** One line for each slab: its GlobalId, name, status and utilisation. */
    static List<String> of(JsonNode results) {
        return results.path("slabs")
                .valueStream()
                .map(slab -> Stream.of("globalId", "name", "status", "utilisation")
                        .map(field -> slab.path(field).asText())
                        .collect(Collectors.joining(" | ")))
                .sorted()
                .toList();
    }

    static List<String> in(Path folder, String name) throws IOException {
        return of(read(folder, name));
    }

    /** The same from the result sets of a model, which must be whole: every reference leads to an entity. */
    static void assertHeldBy(byte[] step, JsonNode results) {
        StepFile file = StepFile.parse(step, "written.ifc");
        List<String> written = new ArrayList<>();
        for (Entity relation : RoundTrip.resultRelations(file)) {
            Object status = RoundTrip.values(relation.entity("RelatingPropertyDefinition"))
                    .get("Status");
            relation.entities("RelatedObjects")
                    .forEach(element -> written.add(element.text("GlobalId") + " " + status));
        }
        assertThat(written)
                .containsExactlyInAnyOrderElementsOf(results.path("slabs")
                        .valueStream()
                        .map(slab -> slab.path("globalId").asText() + " "
                                + slab.path("status").asText())
                        .toList());
        assertThat(file.entities()
                        .flatMapToInt(entity -> Arrays.stream(entity.mentions()))
                        .filter(id -> file.find(id).isEmpty()))
                .as("dangling references")
                .isEmpty();
    }
}
