package org.slabcheck.core.code;

import java.util.ArrayList;
import java.util.List;
import org.slabcheck.core.input.FireRating;
import org.slabcheck.core.result.Step;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Text;

/** The tabulated data of EN 1992-1-2 section 5, for siliceous aggregate and reinforcing bars. */
public final class FireTables {
    private static final Catalog TEXT = Catalog.of(FireTables.class);
    private static final List<DataFile.Row> ROWS = DataFile.rows(FireTables.class, "fire.txt");

    private FireTables() {}

    /** A rating between two rows takes the higher. The remark follows each check's note. */
    public static List<Comparison> check(FireRating rating, FireMember member, List<Text> remarks) {
        if (rating.isNone()) {
            return List.of();
        }
        List<Text> sentences = new ArrayList<>(List.of(TEXT.text("fireRating", rating)));
        sentences.addAll(remarks);
        Text note = Text.sentences(sentences);
        List<Comparison> checks = new ArrayList<>();
        DataFile.Row slab = row(
                switch (member.kind()) {
                    case SLAB, RIBBED -> "5.8";
                    case FLAT -> "5.9";
                    case WAFFLE -> "flange";
                },
                rating);
        String clause =
                "EN 1992-1-2 Table " + (member.kind() == FireMember.Kind.WAFFLE ? ribTable(member) : slab.word(0));
        checks.add(least(
                "fire.thickness", TEXT.text("fireThickness"), clause, "h", slab.number(2), member.thicknessMm(), note));
        double axis;
        if (member.ribMm() > 0) {
            DataFile.Row ribs = row(ribTable(member), rating);
            clause = "EN 1992-1-2 Table " + ribs.word(0);
            checks.add(least("fire.ribWidth", TEXT.text("fireRib"), clause, "b", ribs.number(2), member.ribMm(), note));
            axis = axisFor(ribs, member.ribMm());
        } else {
            // 5.7.3(1) gives continuous slabs the column of square panels.
            boolean square = member.continuous() || member.aspect() <= 1.5;
            axis = slab.number(member.kind() == FireMember.Kind.FLAT ? 3 : square ? 4 : member.aspect() <= 2 ? 5 : 3);
        }
        checks.add(least("fire.axisDistance", TEXT.text("fireAxis"), clause, "a", axis, member.axisMm(), note));
        return checks;
    }

    private static String ribTable(FireMember member) {
        if (member.kind() == FireMember.Kind.WAFFLE) {
            return member.continuous() ? "5.11" : "5.10";
        }
        return member.continuous() ? "5.6" : "5.5";
    }

    /** Linear between the row's pairs of width and axis distance. */
    private static double axisFor(DataFile.Row ribs, double width) {
        int last = ribs.words().size() - 2;
        for (int at = 2; at < last; at += 2) {
            if (width < ribs.number(at + 2)) {
                double share = Math.max(0, width - ribs.number(at)) / (ribs.number(at + 2) - ribs.number(at));
                return ribs.number(at + 1) + share * (ribs.number(at + 3) - ribs.number(at + 1));
            }
        }
        return ribs.number(last + 1);
    }

    private static DataFile.Row row(String table, FireRating rating) {
        return ROWS.stream()
                .filter(row -> row.word(0).equals(table) && row.number(1) >= rating.minutes())
                .findFirst()
                .orElseThrow();
    }

    private static Comparison least(
            String id, Text title, String clause, String symbol, double needed, double given, Text note) {
        // Sizes measured in a model miss round numbers by a hair.
        double rounded = Math.max(1, Math.round(10 * given) / 10.0);
        return new Comparison(
                id,
                title,
                clause,
                needed,
                rounded,
                "mm",
                note,
                () -> List.of(Step.given(symbol + "_min", needed, "mm"), Step.given(symbol, rounded, "mm")));
    }
}
