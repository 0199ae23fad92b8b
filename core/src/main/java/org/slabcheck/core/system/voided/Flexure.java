package org.slabcheck.core.system.voided;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.slabcheck.core.analysis.cut.Peak;
import org.slabcheck.core.analysis.cut.ServicePeak;
import org.slabcheck.core.code.Comparison;
import org.slabcheck.core.code.ConcreteRules;
import org.slabcheck.core.code.CrossSection;
import org.slabcheck.core.code.Resistance;
import org.slabcheck.core.plan.Point3;
import org.slabcheck.core.result.Check;
import org.slabcheck.core.result.Step;
import org.slabcheck.core.system.plate.Demand;
import org.slabcheck.core.system.plate.Layer;
import org.slabcheck.core.system.plate.Panel;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Text;

/** The moments on the hollow parts of a slab, and the checks of a cage under them. */
final class Flexure {
    private static final Catalog TEXT = Catalog.of(Flexure.class);

    static final String PER_RIB = "kNm/rib";
    static final String PER_METRE = "kNm/m";

    private final ConcreteRules rules;
    private final Panel panel;
    private final double loadKnM2;
    private final Map<Layer, Peak> ultimate = new EnumMap<>(Layer.class);
    private final Map<Layer, ServicePeak> service = new EnumMap<>(Layer.class);

    /** The load is the mean ultimate one. */
    Flexure(List<Demand> demands, ConcreteRules rules, double loadKnM2) {
        this.rules = rules;
        this.loadKnM2 = loadKnM2;
        panel = demands.get(0).panel();
        for (Layer layer : Layer.values()) {
            demands.stream()
                    .flatMap(demand -> demand.moment(layer).stream())
                    .max(Comparator.comparingDouble(Peak::knmPerM))
                    .ifPresent(peak -> ultimate.put(layer, peak));
            demands.stream()
                    .flatMap(demand -> demand.service(layer).stream())
                    .max(Comparator.comparingDouble(peak -> peak.total().knmPerM()))
                    .ifPresent(peak -> service.put(layer, peak));
        }
    }

    boolean hasSection(Layer layer) {
        return ultimate.containsKey(layer);
    }

    /** Zero where the layer has no section. */
    double knmPerM(Layer layer) {
        Peak peak = ultimate.get(layer);
        return peak == null ? 0 : peak.knmPerM();
    }

    Point3 place(Layer layer) {
        Peak peak = ultimate.get(layer);
        return panel.onTop(peak == null ? panel.zone().area().getInteriorPoint().getCoordinate() : peak.at());
    }

    /** With only the part of the compressed flange that acts with the rib. */
    CrossSection effective(Cage cage, Layer layer) {
        CrossSection whole = cage.section(layer);
        CrossSection.Flange flange = whole.compressedFlange();
        if (!cage.hasRib(layer.axis) || flange.widthMm() == 0) {
            return whole;
        }
        return whole.withCompressedFlange(flangeWidth(whole, layer).value(), flange.thicknessMm());
    }

    /** Between the points of no moment: that of a simple span with this moment under the whole load, or more. */
    double lengthM(Layer layer) {
        return Math.sqrt(8 * knmPerM(layer) / loadKnM2);
    }

    private Resistance flangeWidth(CrossSection whole, Layer layer) {
        double lengthMm = 1000 * lengthM(layer);
        CrossSection.Flange flange = whole.compressedFlange();
        return rules.detailing()
                .flangeWidth(whole.webMm(), flange.widthMm(), flange.thicknessMm(), Math.max(1000, lengthMm));
    }

    Resistance resistance(Cage cage, Layer layer) {
        CrossSection section = effective(cage, layer);
        Resistance plain = rules.plainBending(section);
        if (section.tension().areaMm2() == 0) {
            return plain;
        }
        Resistance reinforced = rules.bending(section);
        return reinforced.value() >= plain.value() ? reinforced : plain;
    }

    double bendingUse(Cage cage, Layer layer) {
        return onSection(cage, layer) / resistance(cage, layer).value();
    }

    /** The ultimate moment on one section of the cage. */
    double onSection(Cage cage, Layer layer) {
        return knmPerM(layer) * cage.widthM(layer.axis);
    }

    /** Whether the concrete alone could not take the moment, so that the rules for tension bars apply. */
    boolean needsBars(Cage cage, Layer layer) {
        return (!layer.top && cage.hasRib(layer.axis))
                || onSection(cage, layer)
                        > rules.plainBending(cage.section(layer)).value();
    }

    Check bending(Cage cage, Layer layer) {
        boolean perRib = cage.hasRib(layer.axis) && !cage.cells().isClosed();
        double width = cage.widthM(layer.axis);
        double scale = perRib ? 1 : 1 / width;
        CrossSection section = cage.section(layer);
        Resistance resistance = resistance(cage, layer);
        String unit = cage.hasRib(layer.axis) ? PER_RIB : PER_METRE;
        List<Step> steps = new ArrayList<>(List.of(Step.given("m", knmPerM(layer), PER_METRE)));
        if (cage.hasRib(layer.axis)) {
            steps.add(Step.of("M", onSection(cage, layer), PER_RIB, "m s", "{} × {}", knmPerM(layer), width));
            if (section.compressedFlange().widthMm() > 0) {
                Resistance flange = flangeWidth(section, layer);
                flange.working().forEach(step -> steps.add(step.by(flange.clause())));
            }
        }
        steps.addAll(resistance.working());
        if (cage.hasRib(layer.axis) && !perRib) {
            steps.add(Step.of(
                    "m_R", resistance.value() / width, PER_METRE, "M_R / s", "{} / {}", resistance.value(), width));
        }
        return new Check(
                        "bending." + layer.suffix(),
                        Names.of(layer),
                        resistance.clause(),
                        scale * onSection(cage, layer),
                        scale * resistance.value(),
                        perRib ? unit : PER_METRE,
                        place(layer),
                        note(cage, layer))
                .withWorking(steps);
    }

    Text note(Cage cage, Layer layer) {
        Steel steel = cage.steel(cage.resisting(layer));
        double depth = cage.section(layer).depthMm();
        if (steel.isNone()) {
            return TEXT.text("noBars");
        }
        return cage.hasRib(layer.axis)
                ? TEXT.text("barsOfRib", steel.toString(), cage.areaMm2(layer), 1000 * cage.widthM(layer.axis), depth)
                : TEXT.text("barsAcross", steel.toString(), cage.areaMm2(layer), depth);
    }

    List<Comparison> cracking(Cage cage, Layer layer) {
        ServicePeak peak = service.get(layer);
        // With no bars the bending check already asks for an uncracked section.
        if (peak == null || cage.isTopping(layer) || cage.steel(layer).isNone()) {
            return List.of();
        }
        double width = cage.widthM(layer.axis);
        return rules.service()
                .cracking(effective(cage, layer), width * peak.total().knmPerM(), width * peak.sustainedKnmPerM());
    }

    /** The least and the most bars, and their spacing in a flange. */
    List<Comparison> amounts(Cage cage, Layer layer) {
        if (cage.isTopping(layer) || !needsBars(cage, layer)) {
            return List.of();
        }
        CrossSection section = cage.section(layer);
        String unit = cage.hasRib(layer.axis) ? "mm2/rib" : "mm2/m";
        double area = section.tension().areaMm2();
        Resistance least = rules.detailing().leastArea(section);
        Resistance most = rules.detailing().mostArea(section);
        List<Comparison> limits = new ArrayList<>();
        limits.add(limit(
                "detailing.minimumSteel",
                TEXT.text("leastSteel", Names.bars(layer)),
                least,
                least.value(),
                Math.max(1, area),
                unit));
        limits.add(limit(
                "detailing.maximumSteel", TEXT.text("mostSteel", Names.bars(layer)), most, area, most.value(), unit));
        if (cage.cells().isClosed() && area > 0) {
            Resistance widest = rules.detailing().widestSpacing(section.heightMm(), true);
            limits.add(limit(
                    "detailing.spacing",
                    TEXT.text("spacing", Names.bars(layer)),
                    widest,
                    section.tension().spacingMm(),
                    widest.value(),
                    "mm"));
        }
        return limits;
    }

    /** Empty for a layer with no bars of its own. */
    Optional<Comparison> cover(Cage cage, Layer layer) {
        double diameter = cage.steel(layer).largestMm();
        Resistance least = rules.detailing().cover(diameter);
        double cover = Math.rint(10 * (cage.nearestAxisMm(layer) - diameter / 2)) / 10;
        return diameter == 0
                ? Optional.empty()
                : Optional.of(limit(
                        "detailing.cover", TEXT.text("cover", Names.bars(layer)), least, least.value(), cover, "mm"));
    }

    private static Comparison limit(
            String id, Text title, Resistance rule, double demand, double resistance, String unit) {
        return new Comparison(id, title, rule.clause(), demand, resistance, unit, Comparison.NO_NOTE, rule.steps());
    }

    /** The worst of all that this layer's bars must satisfy. */
    double use(Cage cage, Layer layer) {
        double bending = bendingUse(cage, layer);
        if (cage.isTopping(layer)) {
            return Math.max(bending, bendingUse(cage, layer.opposite()));
        }
        return Math.max(
                bending, Math.max(Comparison.worst(cracking(cage, layer)), Comparison.worst(amounts(cage, layer))));
    }
}
