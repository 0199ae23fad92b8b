package org.slabcheck.check.output;

import java.io.IOException;
import java.io.OutputStream;
import java.time.Instant;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.slabcheck.check.finding.Previous;
import org.slabcheck.check.finding.Review;
import org.slabcheck.check.finding.Waiver;
import org.slabcheck.check.output.bcf.BcfVersion;
import org.slabcheck.check.output.bcf.BcfZip;
import org.slabcheck.check.output.bcf.StoredTopics;
import org.slabcheck.check.output.json.ResultsDocument;
import org.slabcheck.check.output.json.StoredFindings;
import org.slabcheck.check.output.report.Report;
import org.slabcheck.core.Parallel;
import org.slabcheck.core.result.ModelResult;
import org.slabcheck.core.text.Language;
import org.slabcheck.ifc.step.StepFile;
import org.slabcheck.ifc.write.PropertySetWriter;
import org.slabcheck.ifc.write.PropertyValue;

/** Renders every output of one result. The same result and options give the same bytes. */
public final class Outputs {
    /**
     * What the outputs depend on beside the result.
     *
     * @param created the time that the BCF and the report give
     * @param previous from {@link #readPrevious}
     */
    public record Options(
            Language language, BcfVersion bcf, Instant created, List<Waiver> waivers, Optional<Previous> previous) {}

    private final Review review;
    private final Options options;

    public Outputs(ModelResult result, Options options) {
        this.review = new Review(result, options.language(), options.waivers(), options.previous());
        this.options = options;
    }

    /** Reads the results JSON or the BCF of an earlier run. Throws {@link InputException} for any other file. */
    public static Previous readPrevious(byte[] content, String name) {
        boolean zipped = content.length > 1 && content[0] == 'P' && content[1] == 'K';
        return zipped ? StoredTopics.read(content, name) : StoredFindings.read(content, name);
    }

    /** They do not depend on each other, so they are rendered at once. */
    public Map<Output, byte[]> render() {
        Output[] outputs = Output.values();
        List<byte[]> contents = Parallel.map(List.of(outputs), this::render);
        Map<Output, byte[]> rendered = new EnumMap<>(Output.class);
        IntStream.range(0, outputs.length).forEach(i -> rendered.put(outputs[i], contents.get(i)));
        return rendered;
    }

    public byte[] render(Output output) {
        return switch (output) {
            case BCF -> BcfZip.of(review, options.bcf(), options.created());
            case RESULTS -> ResultsDocument.of(review);
            case REPORT -> Report.of(review, options.created());
        };
    }

    /** The values of {@link ResultProperties#SET_NAME}, by entity number. */
    public Map<Integer, List<PropertyValue>> properties() {
        Map<Integer, List<PropertyValue>> byElement = new TreeMap<>();
        review.result().slabs().forEach(slab -> byElement.put(slab.element().id(), ResultProperties.of(slab, review)));
        return byElement;
    }

    /** Writes a copy of the model in which every slab has its result, in place of any earlier one. */
    public void writeCheckedIfc(StepFile model, OutputStream out) throws IOException {
        PropertySetWriter.write(model, ResultProperties.SET_NAME, properties(), out);
    }
}
