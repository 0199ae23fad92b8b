package org.slabcheck.check.output.summary;

import java.util.List;
import javax.xml.stream.XMLStreamException;
import org.slabcheck.check.finding.FailOn;
import org.slabcheck.check.output.xml.XmlDocument;
import org.slabcheck.core.result.Status;
import org.slabcheck.core.text.Catalog;

/** JUnit XML: a suite for each model and a case for each slab. Only a slab that is PASS passes. */
public final class JunitXml {
    private static final Catalog TEXT = Catalog.of(JunitXml.class);

    private final XmlDocument xml;
    private final FailOn threshold;

    private JunitXml(FailOn threshold) throws XMLStreamException {
        this.xml = new XmlDocument();
        this.threshold = threshold;
    }

    /** A failing slab is a failure under any threshold, unless it is waived. */
    public static byte[] of(List<Summary> models, FailOn threshold) {
        try {
            return new JunitXml(threshold).document(models);
        } catch (XMLStreamException e) {
            throw new IllegalStateException("JUnit XML could not be written to memory", e);
        }
    }

    private byte[] document(List<Summary> models) throws XMLStreamException {
        open(
                "testsuites",
                "SlabCheck",
                models.stream().flatMap(model -> model.rows().stream()).toList());
        for (Summary model : models) {
            open("testsuite", model.fileName(), model.rows());
            for (Summary.Row row : model.rows()) {
                testCase(model, row);
            }
            if (!model.warnings().isEmpty()) {
                xml.leaf("system-out", String.join("\n", model.warnings()));
            }
            xml.close();
        }
        return xml.finish();
    }

    private void open(String element, String name, List<Summary.Row> rows) throws XMLStreamException {
        long failures = rows.stream().filter(this::fails).count();
        long skipped = rows.stream().filter(row -> row.status() != Status.PASS).count() - failures;
        xml.open(
                element,
                "name",
                name,
                "tests",
                "" + rows.size(),
                "failures",
                "" + failures,
                "errors",
                "0",
                "skipped",
                "" + skipped,
                "time",
                "0");
    }

    private void testCase(Summary model, Summary.Row row) throws XMLStreamException {
        String group = row.storey().isBlank() ? model.fileName() : model.fileName() + "." + row.storey();
        // Servers follow a case by its name, and entity numbers change with every export.
        String name = (row.element().name() + " [" + row.element().globalId() + "]").strip();
        String message = row.status() + ": " + row.reason();
        if (row.waiver().isPresent()) {
            message = TEXT.text("waived", row.waiver().get()).in(model.language()) + " " + message;
        }
        xml.open("testcase", "classname", group, "name", name, "time", "0");
        if (fails(row)) {
            xml.leaf(
                    "failure",
                    (row.reason() + "\n" + row.remedy()).strip(),
                    "type",
                    row.status().name(),
                    "message",
                    message);
        } else if (row.status() != Status.PASS) {
            xml.empty("skipped", "message", message);
        }
        xml.close();
    }

    private boolean fails(Summary.Row row) {
        return row.countsAs()
                .filter(status -> status == Status.FAIL || threshold.isReachedBy(status))
                .isPresent();
    }
}
