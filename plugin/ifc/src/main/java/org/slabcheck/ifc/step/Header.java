package org.slabcheck.ifc.step;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.InputException;

/**
 * What the HEADER section says.
 *
 * @param end the offset after the section
 */
record Header(String schemaName, Schema schema, String timestamp, int end) {
    private static final Catalog TEXT = Catalog.of(Header.class);

    /** What is mistaken for an IFC file, by its first bytes that are not blank. None starts like another. */
    private static final Map<String, String> OTHER_FORMATS = Map.of(
            "\u008B\b", "gzip",
            "Rar!", "RAR",
            "7z\u00BC\u00AF", "7z",
            "\u00D0\u00CF\21\u00E0", "Revit / Office",
            "AC10", "DWG",
            "%PDF", "PDF",
            "<!DOCTYPE html", "HTML",
            "<!doctype html", "HTML",
            "version https://git-lfs", "Git LFS pointer");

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
            List<Object> values = new Parser(source, StepStrings.Pages.LATIN_1, wordEnd, p)
                    .attributes()
                    .values();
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
        int start = source.skipBlank(0);
        while (source.startsWith("\u00EF\u00BB\u00BF", start)) {
            start = source.skipBlank(start + 3);
        }
        if (source.at(start) < 0) {
            throw source.refusal(0, TEXT.text("empty"));
        }
        for (Map.Entry<String, String> other : OTHER_FORMATS.entrySet()) {
            if (source.startsWith(other.getKey(), start)) {
                throw InputException.inFile(source.fileName, TEXT.text("otherFormat", other.getValue()));
            }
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
