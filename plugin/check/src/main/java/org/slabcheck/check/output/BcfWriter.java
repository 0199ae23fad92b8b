package org.slabcheck.check.output;

import java.io.IOException;
import java.io.OutputStream;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.slabcheck.check.finding.Review;
import org.slabcheck.check.output.bcf.BcfVersion;
import org.slabcheck.check.output.bcf.BcfZip;
import org.slabcheck.core.result.ModelResult;
import org.slabcheck.core.text.Language;

/** BCF 2.1 in English, with no waivers and no previous results. */
public final class BcfWriter {
    private BcfWriter() {}

    public static void write(ModelResult result, Instant created, OutputStream out) throws IOException {
        out.write(BcfZip.of(new Review(result, Language.EN, List.of(), Optional.empty()), BcfVersion.V2_1, created));
    }
}
