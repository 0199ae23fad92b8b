package org.slabcheck.remote;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.slabcheck.check.output.Output;
import org.slabcheck.check.output.ResultProperties;
import org.slabcheck.check.output.summary.TerminalText;
import org.slabcheck.cli.CheckOptions;
import org.slabcheck.cli.ExitCode;
import org.slabcheck.cli.Host;
import org.slabcheck.cli.Publisher;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Language;
import org.slabcheck.core.text.Text;
import org.slabcheck.ifc.step.StepFile;
import org.slabcheck.ifc.write.PropertySetWriter;
import org.slabcheck.ifc.write.PropertyValue;
import org.slabcheck.remote.client.Runs;
import org.slabcheck.revision.Options;
import org.slabcheck.revision.RunRecord;
import org.slabcheck.revision.StoredFiles;
import org.slabcheck.revision.StoredSets;

/** What a run of the service has left on a revision. */
final class Answer {
    private static final Catalog TEXT = Catalog.of(Answer.class);

    private final RunRecord run;
    private final Map<Output, byte[]> outputs;
    private final byte[] sets;

    Answer(RunRecord run, Runs runs, Options options) {
        boolean failed = run.state() == RunRecord.State.FAILED;
        this.run = run;
        this.outputs = failed ? Map.of() : runs.outputs(options.bcf());
        this.sets = failed ? new byte[0] : runs.file(StoredFiles.Kind.SETS);
    }

    /** Ends as {@code check} does. The checked model is the given file with the server's results put in. */
    int publish(Publisher publisher, StepFile model, Host host, Language language) throws IOException {
        if (run.state() == RunRecord.State.FAILED) {
            host.complain(Text.verbatim(run.message()), language);
            return run.fault() ? ExitCode.FAULT : ExitCode.BAD_INPUT;
        }
        host.err().println(TerminalText.safe(run.message()));
        host.err().flush();
        Map<Integer, List<PropertyValue>> byElement =
                StoredSets.read(sets, model).orElseThrow(() -> model.refusal(TEXT.text("notAsStored")));
        return publisher.publish(
                CheckOptions.baseName(model.fileName()),
                Optional.of(out -> PropertySetWriter.write(model, ResultProperties.SET_NAME, byElement, out)),
                outputs);
    }
}
