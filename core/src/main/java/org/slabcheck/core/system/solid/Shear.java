package org.slabcheck.core.system.solid;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.slabcheck.core.analysis.cut.ShearCut;
import org.slabcheck.core.code.BarLayer;
import org.slabcheck.core.code.CrossSection;
import org.slabcheck.core.code.Resistance;
import org.slabcheck.core.code.ShearRules;
import org.slabcheck.core.input.Axis;
import org.slabcheck.core.input.ShearLinks;
import org.slabcheck.core.plan.Point3;
import org.slabcheck.core.result.Step;
import org.slabcheck.core.system.plate.Demand;
import org.slabcheck.core.system.plate.Layer;
import org.slabcheck.core.system.plate.Panel;
import org.slabcheck.core.system.plate.Placed;
import org.slabcheck.core.system.plate.Sections;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Text;

/** One-way shear at a solid slab's control sections. */
record Shear(List<Demand> demands, ShearRules rules) {
    private static final Catalog TEXT = Catalog.of(Shear.class);

    private record Cut(CrossSection section, double fromSupportM) {}

    /** The worst of the sections at which the given face is in tension, in each panel. */
    List<Placed> check(Sections sections, ShearLinks links, boolean top) {
        List<Placed> checks = new ArrayList<>();
        for (Demand demand : demands) {
            Map<Cut, Double> known = new HashMap<>();
            ShearCut worst = null;
            double most = -1;
            for (ShearCut cut : cutsOf(demand)) {
                double use = cut.hogging() != top
                        ? -1
                        : force(cut)
                                / known.computeIfAbsent(
                                        new Cut(across(sections, demand.panel(), cut), cut.fromSupportM()),
                                        key -> resistance(key.section(), links, cut)
                                                .value());
                if (use > most + 1e-9) {
                    worst = cut;
                    most = use;
                }
            }
            if (worst != null) {
                checks.add(check(
                        across(sections, demand.panel(), worst),
                        links,
                        worst,
                        demand.panel().onTop(worst.at())));
            }
        }
        return checks;
    }

    private Placed check(CrossSection section, ShearLinks links, ShearCut cut, Point3 at) {
        double force = force(cut);
        Text note = links.isNone()
                ? TEXT.text("noLinks", section.depthMm(), section.tension().areaMm2())
                : TEXT.text("withLinks", section.depthMm(), links);
        return Placed.of("shear.oneWay", TEXT.text("shear"), force, resistance(section, links, cut), "kN/m", note, at)
                .after(() -> List.of(Step.given("V_Ed", force, "kN/m")));
    }

    /** The links of the section that needs most. Empty if one that needs links may have none, or none would do. */
    Optional<ShearLinks> links(Sections sections, ShearLinks least) {
        ShearLinks links = least;
        for (Demand demand : demands) {
            for (ShearCut cut : cutsOf(demand)) {
                CrossSection section = across(sections, demand.panel(), cut);
                if (resistance(section, links, cut).value() < force(cut)) {
                    Optional<ShearLinks> own = rules.links(section, force(cut));
                    if (own.isEmpty()) {
                        return own;
                    }
                    links = own.get();
                }
            }
        }
        return Optional.of(links)
                .filter(found -> Placed.worst(check(sections, found, true)) <= 1
                        && Placed.worst(check(sections, found, false)) <= 1);
    }

    private List<ShearCut> cutsOf(Demand demand) {
        return rules.controlDepths().stream()
                .flatMap(depths -> demand.shears(depths).stream())
                .toList();
    }

    private Resistance resistance(CrossSection section, ShearLinks links, ShearCut cut) {
        return rules.resistance(section, links, 1000 * cut.fromSupportM());
    }

    /** The two directions have nearly one resistance, so the code's rule for combining them applies to the forces. */
    private double force(ShearCut cut) {
        return rules.combined(Math.abs(cut.force().getX()), Math.abs(cut.force().getY()));
    }

    /** Skew bars restrain a crack by the fourth power of the cosine. */
    private static CrossSection across(Sections sections, Panel panel, ShearCut cut) {
        BarLayer x =
                sections.at(panel, Layer.of(cut.hogging(), Axis.X), cut.at()).tension();
        BarLayer y =
                sections.at(panel, Layer.of(cut.hogging(), Axis.Y), cut.at()).tension();
        double share = Math.rint(1e4 * cut.normal().getX() * cut.normal().getX()) / 1e4;
        return CrossSection.slab(panel.thicknessMm())
                .withTension(BarLayer.of(
                        x.areaMm2() * share * share + y.areaMm2() * (1 - share) * (1 - share),
                        share * x.depthMm() + (1 - share) * y.depthMm()));
    }
}
