package org.slabcheck.core.code.tcvn;

import org.slabcheck.core.input.SteelGrade;

/** The strengths of bars in MPa, TCVN 5574:2018 Tables 12 to 14. Rsc is that under a short load. */
record SteelClass(double rsSer, double rs, double rsc, double rsw, boolean ribbed) {
    /** A steel that the tables lack follows their rule: the yield strength over 1.15, and 0.8 of that in links. */
    static SteelClass of(SteelGrade grade) {
        int yield = grade.fykMpa();
        double rs =
                switch (yield) {
                    case 240 -> 210;
                    case 400 -> 350;
                    case 500 -> 435;
                    default -> 5 * Math.floor(yield / 1.15 / 5);
                };
        double rsw =
                switch (yield) {
                    case 240 -> 170;
                    case 300 -> 210;
                    default -> Math.min(300, 0.8 * rs);
                };
        return new SteelClass(yield, rs, Math.min(400, rs), rsw, grade.ribbed());
    }
}
