package org.slabcheck.core.code;

import java.util.List;
import org.slabcheck.core.input.Exposure;

/** The least cover for durability of EN 1992-1-1 Tables 4.3N and 4.4N, in mm, before the allowance for deviation. */
public final class DurableCover {
    private static final List<DataFile.Row> ROWS = DataFile.rows(DurableCover.class, "cover.txt");

    private DurableCover() {}

    /**
     * Frost and chemical attack are met by the mix, so those classes alone ask for no more than 10 mm.
     *
     * @param reduced whether a slab's form, and a strong concrete, each lower the structural class by one
     */
    public static double leastMm(Exposure exposure, int structuralClass, boolean reduced, double fck) {
        return ROWS.stream()
                .filter(row -> exposure.classes().contains(row.word(0)))
                .mapToDouble(row ->
                        row.number(1 + Math.max(1, structuralClass - (!reduced ? 0 : fck >= row.number(1) ? 2 : 1))))
                .max()
                .orElse(10);
    }
}
