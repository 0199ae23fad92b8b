package org.slabcheck.remote;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.bimserver.interfaces.objects.SProject;
import org.bimserver.interfaces.objects.SRevision;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.slabcheck.ifc.step.StepFile;
import org.slabcheck.testmodels.Schema;

@ExtendWith(TestServer.Shared.class)
class CrowdIT {
    private static final int UPLOADS = 20;
    private static final int PROJECTS = 4;

    @TempDir
    Path folder;

    /** No project exists yet, and every upload has a model and settings of its own. */
    @Test
    void twentyUploadsToFourProjectsAtOnceEachGetTheirOwnResults(TestServer server) throws Exception {
        List<Callable<Command>> uploads = new ArrayList<>();
        for (int i = 0; i < UPLOADS; i++) {
            Path model = Models.oneSlab(folder.resolve(i + ".ifc"), "Slab " + i, 3 + 0.1 * i);
            Path settings =
                    Files.writeString(folder.resolve(i + ".yaml"), Models.SETTINGS + "    imposedKnM2: " + (i + 1));
            Command.check(model, "--settings", settings, "--out", folder.resolve("local"))
                    .succeeded();
            String project = "Crowd " + i % PROJECTS;
            uploads.add(() ->
                    server.slabcheck("upload", model, "--project", project, "--settings", settings, "--out", folder));
        }

        ExecutorService users = Executors.newFixedThreadPool(UPLOADS);
        for (Future<Command> upload : users.invokeAll(uploads)) {
            upload.get().succeeded();
        }
        users.shutdown();

        for (int i = 0; i < UPLOADS; i++) {
            assertThat(Verdicts.in(folder, "" + i)).isEqualTo(Verdicts.in(folder.resolve("local"), "" + i));
        }
        Api api = server.api();
        for (int p = 0; p < PROJECTS; p++) {
            List<SRevision> revisions = api.revisions(api.project("Crowd " + p));
            assertThat(revisions).hasSize(2 * UPLOADS / PROJECTS);
            for (int r = 0; r < revisions.size(); r += 2) {
                JsonNode stored = api.json(revisions.get(r), Api.RESULTS).orElseThrow();
                String name = revisions.get(r).getComment().replace(".ifc", "");
                assertThat(Verdicts.of(stored)).isEqualTo(Verdicts.in(folder, name));
                byte[] written = api.download(revisions.get(r + 1));
                Verdicts.assertHeldBy(written, stored);
                assertThat(StepFile.parse(written, name).all("IfcSlab"))
                        .map(slab -> slab.text("Name"))
                        .containsExactly("Slab " + name);
            }
        }
    }

    @Test
    void checkInsThatDoNotWaitForTheServiceLoseNoResultsAndGetNoneOfAnother(TestServer server) throws Exception {
        Api api = server.api();
        SProject project = api.projectWithService("Back to back", Schema.IFC4, "");
        List<SRevision> checkedIn = new ArrayList<>();
        for (int i = 0; i < 5; i++) {
            checkedIn.add(api.checkIn(
                    project, Files.readAllBytes(Models.oneSlab(folder.resolve("m.ifc"), "Slab " + i, 3 + i))));
        }

        int resultRevisions = 0;
        for (int i = 0; i < checkedIn.size(); i++) {
            JsonNode run = api.awaitRun(checkedIn.get(i));
            JsonNode results = api.json(checkedIn.get(i), Api.RESULTS).orElseThrow();
            assertThat(results.at("/slabs/0/name").asText()).isEqualTo("Slab " + i);
            if (run.path("resultRoid").isNumber()) {
                SRevision result =
                        api.service().getRevision(run.path("resultRoid").asLong());
                assertThat(result.getId()).isEqualTo(checkedIn.get(i).getId() + 1);
                Verdicts.assertHeldBy(api.download(result), results);
                resultRevisions++;
            } else {
                assertThat(run.path("message").asText()).contains("newer revision");
            }
        }
        assertThat(resultRevisions).isPositive();
        assertThat(api.revisions(project)).hasSize(checkedIn.size() + resultRevisions);
    }
}
