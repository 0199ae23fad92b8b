package org.slabcheck.core.code.en;

import org.slabcheck.core.code.Categories;
import org.slabcheck.core.code.CodeOptions;
import org.slabcheck.core.code.DataFile;
import org.slabcheck.core.code.Parameters;

/** The values that a national annex, or the engineer, may choose. */
public record NationalParameters(Parameters values, Categories categories, CodeOptions options) {
    private static final Parameters BASE = Parameters.read(NationalParameters.class, "parameters.txt");

    public static final NationalParameters RECOMMENDED = of(CodeOptions.NONE);

    public static NationalParameters of(CodeOptions options) {
        Parameters values = BASE;
        boolean uk = options.annex() == CodeOptions.Annex.UK;
        if (uk) {
            for (DataFile.Row row : DataFile.rows(NationalParameters.class, "uk.txt")) {
                values = values.with(row.word(0), row.number(1), "UK NA");
            }
        }
        values = values.with(options.parameters());
        // One limit, set alone, is meant for every exposure.
        if (isSet(options, "crackWidthMm") && !isSet(options, "dryCrackWidthMm")) {
            values = values.with("dryCrackWidthMm", values.get("crackWidthMm"), "crackWidthMm");
        }
        return new NationalParameters(
                values,
                Categories.read(NationalParameters.class, uk ? "categories-uk.txt" : "categories.txt"),
                options);
    }

    private static boolean isSet(CodeOptions options, String name) {
        return options.parameters().stream().anyMatch(own -> own.name().equals(name));
    }
}
