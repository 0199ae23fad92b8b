package org.slabcheck.ifc.step;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.slabcheck.core.text.Catalog;

/**
 * What the HEADER section says.
 *
 * @param end the offset after the section
 */
record Header(String schemaName, Schema schema, String timestamp, int end) {
    private static final Catalog TEXT = Catalog.of(Header.class);

    static Header read(StepBytes source) {
        int p = afterSignature(source);
        int schemaAt = -1;
        String schemaName = "";
        String timestamp = "";
        while (true) {
            int start = source.skipBlank(p);
            int wordEnd = source.endOfWord(start);
            String word = source.word(start, wordEnd);
            p = endOfStatement(source, wordEnd);
            if (word.equals("ENDSEC")) {
                break;
            }
            if (word.equals("DATA")) {
                throw source.refusal(start, TEXT.text("badHeader"));
            }
            // Nothing but the schema is needed, so other faults in the header are let through.
            List<Object> values = new Parser(source, wordEnd, p).attributes().values();
            if (word.equals("FILE_NAME") && values.size() > 1 && values.get(1) instanceof String text) {
                timestamp = text;
            }
            if (word.equals("FILE_SCHEMA")
                    && !values.isEmpty()
                    && values.get(0) instanceof List<?> names
                    && !names.isEmpty()
                    && names.get(0) instanceof String name) {
                schemaName = name.strip();
                schemaAt = start;
            }
        }
        if (schemaName.isEmpty()) {
            throw source.refusal(p - 1, TEXT.text("noSchema"));
        }
        Optional<Schema> schema = Schema.named(schemaName);
        if (schema.isEmpty()) {
            throw source.refusal(schemaAt, TEXT.text("unknownSchema", schemaName));
        }
        return new Header(schemaName.toUpperCase(Locale.ROOT), schema.get(), timestamp, p);
    }

    private static int afterSignature(StepBytes source) {
        boolean bom = source.at(0) == 0xEF && source.at(1) == 0xBB && source.at(2) == 0xBF;
        int start = source.skipBlank(bom ? 3 : 0);
        if (source.at(start) < 0) {
            throw source.refusal(0, TEXT.text("empty"));
        }
        if (source.at(0) + source.at(1) == 0xFF + 0xFE && source.at(0) != source.at(1)) {
            throw source.refusal(0, TEXT.text("utf16"));
        }
        if (source.at(start) == '<') {
            throw source.refusal(start, TEXT.text("xml"));
        }
        int end = source.endOfWord(start);
        if (!source.word(start, end).equals("ISO-10303-21")) {
            throw source.refusal(start, TEXT.text("notIfc"));
        }
        return endOfStatement(source, end);
    }

    /** File names and authors often hold a bare apostrophe, so a string ends only before a comma or a bracket. */
    static int endOfStatement(StepBytes source, int from) {
        int p = source.skipBlank(from);
        while (source.at(p) != ';') {
            if (source.at(p) < 0) {
                throw source.refusal(p, TEXT.text("cutShort"));
            }
            if (source.at(p) == '\'') {
                p = source.endOfString(p);
                while (p > 0 && ",)".indexOf(source.at(source.skipBlank(p))) < 0) {
                    p = source.endOfString(p - 1);
                }
                p = p < 0 ? source.bytes.length : p;
            } else {
                p++;
            }
            p = source.skipBlank(p);
        }
        return p + 1;
    }
}
