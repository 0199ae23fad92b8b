package org.slabcheck.check.output.report;

import java.util.Optional;
import org.slabcheck.check.finding.Terms;
import org.slabcheck.check.finding.Utilisation;
import org.slabcheck.core.floor.SystemKind;
import org.slabcheck.core.result.Check;
import org.slabcheck.core.result.SlabResult;
import org.slabcheck.core.result.Status;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Text;

/** A status as a colour, a sign and a word, so that it never rests on colour alone. */
final class Badges {
    private static final Catalog TEXT = Catalog.of(Badges.class);

    private Badges() {}

    static View of(Status status) {
        return new View().with("code", status.name()).with("sign", sign(status)).with("word", Terms.status(status));
    }

    static String sign(Status status) {
        return switch (status) {
            case PASS -> "✓";
            case PROVISIONAL -> "!";
            case FAIL -> "✕";
            case NOT_CHECKED -> "?";
            case OUT_OF_SCOPE -> "–";
        };
    }

    static Text meaning(Status status) {
        return switch (status) {
            case PASS -> TEXT.text("meansPass");
            case PROVISIONAL -> TEXT.text("meansProvisional");
            case FAIL -> TEXT.text("meansFail");
            case NOT_CHECKED -> TEXT.text("meansNotChecked");
            case OUT_OF_SCOPE -> TEXT.text("meansOutOfScope");
        };
    }

    /** The bar is full at 1.25, with a tick at 1. */
    static View gauge(Check check) {
        return new View()
                .with("figure", Utilisation.text(check))
                .with("percent", Math.round(80 * Math.min(check.utilisation(), 1.25)))
                .with("over", !check.holds());
    }

    static Optional<Text> system(SlabResult slab) {
        return slab.system().flatMap(SystemKind::parse).map(kind -> switch (kind) {
            case SOLID -> TEXT.text("solid");
            case VOIDED -> TEXT.text("voided");
            case WAFFLE -> TEXT.text("waffle");
            case RIBBED -> TEXT.text("ribbed");
            case STEEL_DECK -> TEXT.text("steelDeck");
            case TRC -> TEXT.text("trc");
            case HOLLOW_CORE -> TEXT.text("hollowCore");
            case DOUBLE_TEE -> TEXT.text("doubleTee");
            case PLANK -> TEXT.text("plank");
        });
    }

    /** The id of a slab's sheet in the page. */
    static String anchor(SlabResult slab) {
        return "slab-" + slab.element().id();
    }
}
