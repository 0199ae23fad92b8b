package org.slabcheck.core.system.voided;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.math.Vector2D;
import org.slabcheck.core.analysis.cut.ShearCut;
import org.slabcheck.core.code.BarLayer;
import org.slabcheck.core.code.ConcreteRules;
import org.slabcheck.core.code.CrossSection;
import org.slabcheck.core.code.Resistance;
import org.slabcheck.core.input.Axis;
import org.slabcheck.core.input.ShearLinks;
import org.slabcheck.core.result.Check;
import org.slabcheck.core.result.Step;
import org.slabcheck.core.spec.voided.Rib;
import org.slabcheck.core.system.plate.Demand;
import org.slabcheck.core.system.plate.Layer;
import org.slabcheck.core.system.plate.Panel;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Text;

/** The shear in the webs between the voids, which is the weak point of these floors. */
final class RibShear {
    private static final Catalog TEXT = Catalog.of(RibShear.class);

    static final String PER_RIB = "kN/rib";

    /** A thinner web has no room for links. */
    private static final double THINNEST_LINKED_MM = 59;

    private final ConcreteRules rules;
    private final Panel panel;
    private final OptionalDouble solidShare;

    /** The shears along each layer's bars, at the sections where that layer is in tension. */
    private final Map<Layer, List<Force>> forces = new EnumMap<>(Layer.class);

    /** Of those, the greatest at each distance from a support. */
    private final Map<Layer, Collection<Force>> greatest = new EnumMap<>(Layer.class);

    /** The distance is along the rib, and infinite where no support is near. */
    private record Force(double knPerM, Coordinate at, double fromSupportMm) {}

    /** The share is that of a solid slab's resistance which tests of the formers allow, if it is to be used. */
    RibShear(List<Demand> demands, ConcreteRules rules, OptionalDouble solidShare) {
        this.rules = rules;
        this.solidShare = solidShare;
        panel = demands.get(0).panel();
        for (Demand demand : demands) {
            rules.shear()
                    .controlDepths()
                    .forEach(depths -> demand.shears(depths).forEach(this::add));
        }
        forces.forEach((layer, all) -> {
            SortedMap<Double, Force> byDistance = new TreeMap<>();
            all.forEach(force -> byDistance.merge(force.fromSupportMm, force, (a, b) -> b.knPerM > a.knPerM ? b : a));
            greatest.put(layer, byDistance.values());
        });
    }

    private void add(ShearCut cut) {
        for (Axis axis : Axis.values()) {
            double cosine =
                    Math.abs(axis == Axis.X ? cut.normal().getX() : cut.normal().getY());
            double distance = cosine < 0.5 ? Double.POSITIVE_INFINITY : Math.rint(1000 * cut.fromSupportM() / cosine);
            forces.computeIfAbsent(Layer.of(cut.hogging(), axis), layer -> new ArrayList<>())
                    .add(new Force(along(cut, axis), cut.at(), distance));
        }
    }

    /** Tests of formers measure the resultant shear, while ribs each take their own part of it. */
    private double along(ShearCut cut, Axis axis) {
        Vector2D force = cut.force();
        return solidShare.isPresent() ? force.length() : Math.abs(axis == Axis.X ? force.getX() : force.getY());
    }

    boolean hasSections() {
        return !forces.isEmpty();
    }

    /** How far from a support its last control section lies, in effective depths. */
    double supportDepths() {
        return Collections.max(rules.shear().controlDepths());
    }

    double knPerM(Axis axis) {
        return layers(axis)
                .flatMap(this::greatest)
                .mapToDouble(Force::knPerM)
                .max()
                .orElse(0);
    }

    /** The places at which the cage is too weak. */
    List<Coordinate> failing(Cage cage) {
        return forces.entrySet().stream()
                .filter(each -> use(cage, each.getKey()) > 1)
                .flatMap(each -> each.getValue().stream().filter(force -> use(cage, each.getKey(), force) > 1))
                .map(Force::at)
                .toList();
    }

    double use(Cage cage) {
        return forces.keySet().stream()
                .mapToDouble(layer -> use(cage, layer))
                .max()
                .orElse(0);
    }

    double use(Cage cage, Layer layer) {
        return greatest(layer)
                .mapToDouble(force -> use(cage, layer, force))
                .max()
                .orElse(0);
    }

    private double use(Cage cage, Layer layer, Force force) {
        return force.knPerM
                * cage.widthM(layer.axis)
                / resistance(cage, layer, force.fromSupportMm).value();
    }

    /** Away from the supports. */
    double capacityKnPerM(Cage cage, Layer layer) {
        return resistance(cage, layer, Double.POSITIVE_INFINITY).value() / cage.widthM(layer.axis);
    }

    /** On one section of the cage. */
    private Resistance resistance(Cage cage, Layer layer, double fromSupportMm) {
        CrossSection section = cage.section(layer);
        if (cage.isTopping(layer)) {
            return rules.shear().resistance(section);
        }
        if (!cage.hasRib(layer.axis)) {
            return acrossTubes(cage, layer);
        }
        Resistance web = rules.shear().resistance(section, cage.links(), fromSupportMm);
        if (solidShare.isEmpty()) {
            return web;
        }
        double share = solidShare.getAsDouble();
        Resistance solid = rules.shear()
                .resistance(
                        CrossSection.rectangle(1000 * cage.widthM(layer.axis), section.heightMm())
                                .withTension(section.tension()),
                        ShearLinks.none(),
                        fromSupportMm);
        return share * solid.value() <= web.value()
                ? web
                : followed(
                        solid,
                        Step.of("V_R", share * solid.value(), PER_RIB, "f V_R,solid", "{} × {}", share, solid.value()));
    }

    /** The webs pass the same shear stress as along the tubes, and the flanges must bridge each tube in bending. */
    private Resistance acrossTubes(Cage cage, Layer layer) {
        Rib rib = cage.cells().main();
        CrossSection across = cage.section(layer);
        Resistance webs = rules.shear()
                .resistance(CrossSection.rectangle(1000 * cage.cells().webShare(), rib.depthMm())
                        .withTension(across.tension()));
        double bridged = bridge(cage, Layer.of(true, layer.axis)) + bridge(cage, Layer.of(false, layer.axis));
        return webs.value() <= bridged
                ? webs
                : followed(webs, Step.of("V_R", bridged, "kN/m", "Σ (m_R,1 + m_R,2) / l", "{}", bridged));
    }

    /** The shear at which a flange forms a hinge on each side of the tube's crown, at the worst distance from it. */
    private double bridge(Cage cage, Layer layer) {
        Rib rib = cage.cells().main();
        double middle = (rib.hollow().topMm() + rib.bottomFlangeMm()) / 2;
        double axis = cage.axisMm(layer);
        double area = cage.areaMm2(layer);
        return rib.hollow().levels().stream()
                .filter(level -> level.widthMm() > 1 && layer.top == (level.heightMm() > middle))
                .mapToDouble(level -> {
                    double thickness = layer.top ? rib.depthMm() - level.heightMm() : level.heightMm();
                    return (hinge(thickness, area, axis) + hinge(thickness, area, thickness - axis))
                            / (level.widthMm() / 1000);
                })
                .min()
                .orElse(0);
    }

    private double hinge(double thicknessMm, double areaMm2, double depthMm) {
        CrossSection strip = CrossSection.slab(thicknessMm);
        double plain = rules.plainBending(strip).value();
        return areaMm2 > 0 && depthMm > 0 && depthMm < thicknessMm
                ? Math.max(
                        plain,
                        rules.bending(strip.withTension(BarLayer.of(areaMm2, depthMm)))
                                .value())
                : plain;
    }

    private static Resistance followed(Resistance first, Step last) {
        return new Resistance(
                last.value(),
                first.clause(),
                () -> Stream.concat(first.working().stream(), Stream.of(last)).toList());
    }

    /** The lightest practical links with which every rib holds. */
    Optional<ShearLinks> links(Cage cage) {
        double web = cage.cells().ribs().values().stream()
                .mapToDouble(Rib::webMm)
                .min()
                .orElseThrow();
        if (web < THINNEST_LINKED_MM) {
            return Optional.empty();
        }
        Layer deepest = Layer.of(false, cage.outer());
        double widest = rules.shear().widestLinkSpacing(cage.section(deepest)).value();
        int legs = web < 2 * cage.coverMm() + 70 ? 1 : 2;
        return IntStream.of(6, 8, 10, 12)
                .boxed()
                .flatMap(diameter -> IntStream.of(300, 250, 200, 175, 150, 125, 100, 75)
                        .<ShearLinks>mapToObj(spacing -> new ShearLinks.Legs(legs, diameter, spacing)))
                .sorted(Comparator.comparingDouble(links -> links.areaMm2PerMm(web) / Math.sqrt(links.spacingMm())))
                .filter(links -> links.spacingMm() <= widest && use(cage.with(links)) <= 1)
                .findFirst();
    }

    Optional<Check> check(Cage cage, Axis axis) {
        return layers(axis)
                .max(Comparator.comparingDouble(layer -> use(cage, layer)))
                .map(layer -> check(cage, layer));
    }

    private Check check(Cage cage, Layer layer) {
        Force demand = greatest(layer)
                .max(Comparator.comparingDouble(force -> use(cage, layer, force)))
                .orElseThrow();
        boolean rib = cage.hasRib(layer.axis);
        double width = cage.widthM(layer.axis);
        Resistance resistance = resistance(cage, layer, demand.fromSupportMm);
        CrossSection section = cage.section(layer);
        List<Step> steps = new ArrayList<>(List.of(Step.given("v", demand.knPerM, "kN/m")));
        List<Text> notes = new ArrayList<>();
        if (rib) {
            steps.add(Step.of("V", demand.knPerM * width, PER_RIB, "v s", "{} × {}", demand.knPerM, width));
            notes.add(TEXT.text(
                    "web",
                    section.webMm(),
                    1000 * width,
                    section.depthMm(),
                    section.tension().areaMm2()));
            notes.add(linksNote(cage, layer));
            solidShare.ifPresent(share -> notes.add(TEXT.text("solidShare", share)));
        } else {
            notes.add(cage.cells().isClosed() ? TEXT.text("acrossTubes") : TEXT.text("acrossRibs"));
        }
        steps.addAll(resistance.working());
        return new Check(
                        (rib ? "shear.rib." : "shear.across.") + Names.of(layer.axis),
                        rib ? TEXT.text("ribShear", layer.axis) : TEXT.text("shearAcross", layer.axis),
                        resistance.clause(),
                        demand.knPerM * width,
                        resistance.value(),
                        rib ? PER_RIB : "kN/m",
                        panel.onTop(demand.at),
                        Text.sentences(notes))
                .withWorking(steps);
    }

    private Text linksNote(Cage cage, Layer layer) {
        if (cage.links().isNone()) {
            return TEXT.text("noLinks");
        }
        CrossSection section = cage.section(layer);
        boolean count = rules.shear().resistance(section, cage.links()).value()
                > rules.shear().resistance(section).value();
        return count
                ? TEXT.text("links", cage.links().toString())
                : TEXT.text("linksIdle", cage.links().toString());
    }

    private Stream<Layer> layers(Axis axis) {
        return forces.keySet().stream().filter(layer -> layer.axis == axis);
    }

    private Stream<Force> greatest(Layer layer) {
        return greatest.getOrDefault(layer, List.of()).stream();
    }
}
