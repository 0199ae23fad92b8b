package org.slabcheck.remote;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.StreamSupport;
import org.bimserver.interfaces.objects.SProject;
import org.bimserver.interfaces.objects.SRevision;
import org.bimserver.shared.exceptions.ServiceException;
import org.slabcheck.check.Pipeline;
import org.slabcheck.check.settings.Settings;
import org.slabcheck.check.settings.SettingsReader;
import org.slabcheck.core.result.ModelResult;
import org.slabcheck.core.result.SlabResult;
import org.slabcheck.ifc.step.Entity;
import org.slabcheck.ifc.step.StepFile;
import org.slabcheck.ifc.step.Value;

/**
 * One upload, and what came back.
 *
 * @param direct what the pipeline makes of the uploaded file, with no server in between
 * @param written the result revision
 */
record RoundTrip(
        SRevision checked,
        StepFile uploaded,
        ModelResult direct,
        JsonNode json,
        byte[] writtenBytes,
        StepFile written) {
    static final String SET = "SlabCheck_Result";

    /** Outputs give three decimals. */
    private static final double ROUNDING = 0.0011;

    static RoundTrip of(Api api, SProject project, byte[] step, String settings) throws IOException, ServiceException {
        SRevision checked = api.checkIn(project, step);
        StepFile uploaded = StepFile.parse(step, "model.ifc");
        ModelResult direct = Pipeline.check(
                uploaded,
                settings.isEmpty()
                        ? Settings.none()
                        : SettingsReader.read(settings.getBytes(StandardCharsets.UTF_8), "settings"));

        JsonNode run = api.awaitRun(checked);
        assertThat(run.path("state").asText()).as(run.toString()).isEqualTo("COMPLETE");
        List<SRevision> revisions = api.revisions(project);
        assertThat(revisions).hasSize(checked.getId() + 1);
        SRevision result = revisions.get(checked.getId());
        assertThat(run.path("resultRoid").asLong()).isEqualTo(result.getOid());

        JsonNode json = api.json(checked, Api.RESULTS).orElseThrow();
        byte[] written = api.download(result);
        return new RoundTrip(checked, uploaded, direct, json, written, StepFile.parse(written, "written.ifc"));
    }

    /** The JSON and the property sets both say what the pipeline says, and the model is whole. */
    void assertAgreesWithThePipeline() {
        assertThat(direct.slabs()).isNotEmpty();
        assertThat(json.path("slabs")).hasSameSizeAs(direct.slabs());
        for (SlabResult slab : direct.slabs()) {
            JsonNode inJson = inJson(slab);
            Map<String, Object> inModel =
                    resultsOf(slab.element().globalId(), slab.element().name());
            String label = slab.element().label();
            assertThat(inJson.path("status").asText())
                    .as(label)
                    .isEqualTo(slab.status().name());
            assertThat(inModel).as(label).containsEntry("Status", slab.status().name());
            assertThat(inModel.get("Utilisation") instanceof Double)
                    .as(label)
                    .isEqualTo(slab.governing().isPresent());
            slab.governing().ifPresent(check -> {
                assertThat(inJson.path("utilisation").asDouble())
                        .as(label)
                        .isCloseTo(check.utilisation(), within(ROUNDING));
                assertThat((Double) inModel.get("Utilisation"))
                        .as(label)
                        .isCloseTo(check.utilisation(), within(ROUNDING));
            });
        }

        assertThat(globalIds(written)).containsExactlyInAnyOrderElementsOf(globalIds(uploaded));
        Verdicts.assertHeldBy(writtenBytes, json);
    }

    /** The properties of the element's one result set. */
    Map<String, Object> resultsOf(String globalId, String name) {
        List<Entity> sets = resultRelations(written).stream()
                .filter(relation -> relation.entities("RelatedObjects").stream()
                        .anyMatch(element -> element.text("GlobalId").equals(globalId)
                                && element.text("Name").equals(name)))
                .map(relation -> relation.entity("RelatingPropertyDefinition"))
                .toList();
        assertThat(sets).as("result sets of " + name).hasSize(1);
        return values(sets.get(0));
    }

    static List<Entity> resultRelations(StepFile written) {
        return written.all("IfcRelDefinesByProperties").stream()
                .filter(relation -> relation.entity("RelatingPropertyDefinition")
                        .text("Name")
                        .equals(SET))
                .toList();
    }

    /** Throws if a name comes twice. */
    static Map<String, Object> values(Entity set) {
        return set.entities("HasProperties").stream()
                .collect(Collectors.toMap(property -> property.text("Name"), property -> {
                    Value value = property.get("NominalValue");
                    return value.simple().orElseThrow();
                }));
    }

    private JsonNode inJson(SlabResult slab) {
        List<JsonNode> matches = StreamSupport.stream(json.path("slabs").spliterator(), false)
                .filter(node -> node.path("globalId")
                                .asText()
                                .equals(slab.element().globalId())
                        && node.path("name").asText().equals(slab.element().name()))
                .toList();
        assertThat(matches).as(slab.element().label()).hasSize(1);
        return matches.get(0);
    }

    static List<String> globalIds(StepFile file) {
        return file.all("IfcObjectDefinition").stream()
                .map(entity -> entity.text("GlobalId"))
                .toList();
    }
}
