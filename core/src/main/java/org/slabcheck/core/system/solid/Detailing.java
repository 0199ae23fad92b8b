package org.slabcheck.core.system.solid;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.slabcheck.core.code.BarLayer;
import org.slabcheck.core.code.Comparison;
import org.slabcheck.core.code.CrossSection;
import org.slabcheck.core.code.DetailingRules;
import org.slabcheck.core.code.Resistance;
import org.slabcheck.core.plan.Point3;
import org.slabcheck.core.system.plate.Layer;
import org.slabcheck.core.system.plate.Placed;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Text;

/** The limits on a solid slab's bars, cover and thickness. */
record Detailing(DetailingRules rules) {
    private static final Catalog TEXT = Catalog.of(Detailing.class);

    /** What a layer is there for. */
    enum Duty {
        /** It carries a moment that plain concrete would not, or the slab's greatest. */
        MAIN,
        /** It crosses the slab's main bars. */
        SECONDARY,
        NOMINAL
    }

    /** For one layer where its moment is greatest. The main area is that of the bars which it crosses. */
    List<Placed> bars(Layer layer, Duty duty, CrossSection section, double mainAreaMm2, Point3 at) {
        BarLayer bars = section.tension();
        Text note = TEXT.text("layer", Reinforcement.keyOf(layer).name());
        List<Placed> checks = new ArrayList<>();
        if (duty == Duty.MAIN) {
            checks.add(least(
                    "detailing.minimumSteel",
                    TEXT.text("leastSteel"),
                    rules.leastArea(section),
                    bars.areaMm2(),
                    "mm2/m",
                    note,
                    at));
        } else if (duty == Duty.SECONDARY) {
            // A code with no rule for them still does not allow a slab to have none.
            rules.secondaryArea(mainAreaMm2)
                    .or(() -> Optional.of(rules.leastArea(section)).filter(least -> bars.areaMm2() == 0))
                    .ifPresent(area -> checks.add(least(
                            "detailing.secondarySteel",
                            TEXT.text("secondarySteel"),
                            area,
                            bars.areaMm2(),
                            "mm2/m",
                            note,
                            at)));
        }
        if (bars.areaMm2() > 0) {
            checks.add(Placed.of(
                    "detailing.maximumSteel",
                    TEXT.text("mostSteel"),
                    bars.areaMm2(),
                    rules.mostArea(section),
                    "mm2/m",
                    note,
                    at));
            checks.add(least(
                    "detailing.clearGap",
                    TEXT.text("clearGap"),
                    rules.clearGap(bars.diameterMm(), layer.top),
                    bars.spacingMm() - bars.diameterMm(),
                    "mm",
                    note,
                    at));
            if (duty != Duty.NOMINAL) {
                checks.add(Placed.of(
                        "detailing.spacing",
                        TEXT.text("spacing"),
                        Math.rint(bars.spacingMm()),
                        rules.widestSpacing(section.heightMm(), duty == Duty.MAIN),
                        "mm",
                        note,
                        at));
            }
        }
        return checks;
    }

    /** Empty for a layer with no bars. */
    List<Placed> cover(Layer layer, CrossSection section, Point3 at) {
        BarLayer bars = section.tension();
        double cover = Math.rint(10 * (section.heightMm() - bars.depthMm() - bars.diameterMm() / 2)) / 10;
        Text note = TEXT.text("layer", Reinforcement.keyOf(layer).name());
        return bars.areaMm2() == 0
                ? List.of()
                : List.of(least(
                        "detailing.cover", TEXT.text("cover"), rules.cover(bars.diameterMm()), cover, "mm", note, at));
    }

    /** A least value is the demand, and what the slab has is the resistance. That must not be zero, so none counts as 1. */
    private static Placed least(
            String id, Text title, Resistance needed, double provided, String unit, Text note, Point3 at) {
        return new Placed(
                new Comparison(
                        id, title, needed.clause(), needed.value(), Math.max(1, provided), unit, note, needed.steps()),
                at);
    }
}
