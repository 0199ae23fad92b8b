package org.slabcheck.check.finding;

import java.util.Comparator;
import java.util.List;
import org.slabcheck.core.result.Check;
import org.slabcheck.core.result.SlabResult;
import org.slabcheck.core.result.Status;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Text;

/** The words that people read for the codes and keys that programs read. */
public final class Terms {
    /** The order in which statuses are listed. */
    public static final List<Status> WORST_FIRST =
            List.of(Status.FAIL, Status.NOT_CHECKED, Status.PROVISIONAL, Status.PASS, Status.OUT_OF_SCOPE);

    private static final Catalog TEXT = Catalog.of(Terms.class);

    private static final int LONGEST_TITLE = 110;

    private Terms() {}

    public static Text status(Status status) {
        return switch (status) {
            case PASS -> TEXT.text("status.pass");
            case PROVISIONAL -> TEXT.text("status.provisional");
            case FAIL -> TEXT.text("status.fail");
            case NOT_CHECKED -> TEXT.text("status.notChecked");
            case OUT_OF_SCOPE -> TEXT.text("status.outOfScope");
        };
    }

    /** A slab's name, or its class and number if it has none. */
    public static String name(SlabResult slab) {
        return slab.element().name().isBlank()
                ? slab.element().label()
                : slab.element().name();
    }

    /** The first sentence, cut at a space if it is too long for a title. */
    public static String brief(String words) {
        String sentence = words.split("\\.( |$)", 2)[0];
        int space = sentence.lastIndexOf(' ', LONGEST_TITLE);
        return sentence.length() <= LONGEST_TITLE || space < 0 ? sentence : sentence.substring(0, space) + " …";
    }

    /** The checks of a slab that do not hold, worst first. */
    public static List<Check> failures(SlabResult slab) {
        return slab.checks().stream()
                .filter(check -> !check.holds())
                .sorted(Comparator.comparingDouble(Check::utilisation).reversed())
                .toList();
    }
}
