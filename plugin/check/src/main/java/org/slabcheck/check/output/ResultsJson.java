package org.slabcheck.check.output;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import org.slabcheck.check.finding.Review;
import org.slabcheck.check.output.json.ResultsDocument;
import org.slabcheck.core.result.ModelResult;
import org.slabcheck.core.text.Language;

/** The results JSON in English, with no waivers and no previous results. */
public final class ResultsJson {
    private ResultsJson() {}

    public static void write(ModelResult result, OutputStream out) throws IOException {
        out.write(ResultsDocument.of(new Review(result, Language.EN, List.of(), Optional.empty())));
    }
}
