package org.slabcheck.service;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.locks.Lock;
import org.bimserver.interfaces.objects.SProject;
import org.bimserver.interfaces.objects.SRevision;
import org.bimserver.plugins.services.BimServerClientInterface;
import org.bimserver.shared.exceptions.ServerException;
import org.bimserver.shared.exceptions.ServiceException;
import org.bimserver.shared.exceptions.UserException;
import org.slabcheck.check.Pipeline;
import org.slabcheck.check.output.BcfWriter;
import org.slabcheck.check.output.ResultsJson;
import org.slabcheck.check.settings.Settings;
import org.slabcheck.check.settings.SettingsReader;
import org.slabcheck.core.result.ModelResult;
import org.slabcheck.core.result.Status;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.InputException;
import org.slabcheck.core.text.Text;
import org.slabcheck.ifc.step.StepFile;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The check of one revision, from its download to the record of how it ended. */
final class Run {
    private static final Catalog TEXT = Catalog.of(Run.class);
    private static final Logger LOG = LoggerFactory.getLogger(Run.class);

    private final BimServerClientInterface client;
    private final long roid;
    private final long soid;
    private final Lock writing;
    private final ExtendedData extendedData;

    /** @param soid the attachment of the service to the project */
    Run(BimServerClientInterface client, long roid, long soid, Lock writing) {
        this.client = client;
        this.roid = roid;
        this.soid = soid;
        this.writing = writing;
        this.extendedData = new ExtendedData(client.getServiceInterface(), roid, writing);
    }

    /** Throws only if not even the outcome can be stored. BIMserver then logs that. */
    void perform(String settingsText) throws ServerException, UserException {
        Outcome outcome;
        try {
            outcome = check(settingsText);
        } catch (InputException | RunException e) {
            LOG.warn("SlabCheck stopped on revision {}: {}", roid, e.getMessage());
            outcome = failed(TEXT.text("stopped", String.valueOf(e.getMessage())));
        } catch (ServiceException | IOException | RuntimeException | LinkageError | VirtualMachineError e) {
            // An Error that left this thread would put the whole server into its error state.
            LOG.error("SlabCheck failed on revision {}", roid, e);
            outcome = failed(TEXT.text("fault", e.toString()));
        }
        extendedData.add(ExtendedData.Kind.RUN, outcome.message(), outcome.json());
    }

    private Outcome check(String settingsText) throws ServiceException, IOException {
        Settings settings = settingsText.isBlank()
                ? Settings.none()
                : SettingsReader.read(settingsText.getBytes(StandardCharsets.UTF_8), "settings");
        SRevision revision = client.getServiceInterface().getRevision(roid);
        SProject project = client.getServiceInterface().getProjectByPoid(revision.getProjectId());
        StoredModel stored = new StoredModel(client, project.getSchema(), roid);
        StepFile file = StepFile.parse(stored.step(), project.getName() + ".ifc");
        ModelResult result = Pipeline.check(file, settings);

        ByteArrayOutputStream json = new ByteArrayOutputStream();
        ResultsJson.write(result, json);
        ByteArrayOutputStream bcf = new ByteArrayOutputStream();
        BcfWriter.write(result, revision.getDate().toInstant(), bcf);
        extendedData.add(ExtendedData.Kind.RESULTS, summary(result), json.toByteArray());
        extendedData.add(ExtendedData.Kind.BCF, TEXT.text("title.bcf"), bcf.toByteArray());

        return new ResultRevision(client, revision, stored, writing).make(soid, file, result);
    }

    private static Text summary(ModelResult result) {
        return TEXT.text(
                "title.results",
                result.count(Status.PASS),
                result.count(Status.PROVISIONAL),
                result.count(Status.FAIL),
                result.count(Status.NOT_CHECKED),
                result.count(Status.OUT_OF_SCOPE));
    }

    private static Outcome failed(Text reason) {
        return new Outcome(Outcome.State.FAILED, reason, null);
    }
}
