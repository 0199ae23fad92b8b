package org.slabcheck.check.output.report;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.slabcheck.check.finding.Review;
import org.slabcheck.check.finding.Terms;
import org.slabcheck.check.finding.Utilisation;
import org.slabcheck.core.result.SlabResult;

/**
 * The sheets of all slabs, within the size that a page can carry. The most urgent stand in the page as they are. The
 * others are packed, and unpacked when one is opened.
 */
final class Sheets {
    static final Comparator<SlabResult> WORST_FIRST = Comparator.comparingInt(
                    (SlabResult slab) -> Terms.WORST_FIRST.indexOf(slab.status()))
            .thenComparingDouble(
                    slab -> -slab.governing().map(Utilisation::value).orElse(0.0));

    private static final int MOST_PLAIN_CHARS = 1_500_000;

    /** Beyond this, sheets are brief. */
    private static final int MOST_PACKED_CHARS = 5_000_000;

    private static final int SHEETS_PER_PACK = 25;

    private Sheets() {}

    static void addTo(View page, Review review, Templates templates) {
        List<SlabResult> slabs =
                review.result().slabs().stream().sorted(WORST_FIRST).toList();
        StringBuilder plain = new StringBuilder();
        int next = 0;
        while (next < slabs.size() && plain.length() < MOST_PLAIN_CHARS) {
            plain.append(templates.sheet(SheetView.of(review, slabs.get(next++), false)));
        }
        List<View> packs = new ArrayList<>();
        long packedChars = 0;
        for (; next < slabs.size(); next += SHEETS_PER_PACK) {
            List<SlabResult> batch = slabs.subList(next, Math.min(next + SHEETS_PER_PACK, slabs.size()));
            boolean brief = packedChars > MOST_PACKED_CHARS;
            String html = batch.stream()
                    .map(slab -> templates.sheet(SheetView.of(review, slab, brief)))
                    .collect(Collectors.joining());
            String packed = Packed.of(html.getBytes(StandardCharsets.UTF_8));
            packedChars += packed.length();
            packs.add(new View()
                    .with("anchors", batch.stream().map(Badges::anchor).collect(Collectors.joining(" ")))
                    .with("packed", packed));
        }
        page.with("sheetsHtml", plain.toString()).with("packs", packs);
    }
}
