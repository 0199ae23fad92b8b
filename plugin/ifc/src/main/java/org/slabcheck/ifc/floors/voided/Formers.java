package org.slabcheck.ifc.floors.voided;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.slabcheck.core.floor.Floor;
import org.slabcheck.core.floor.Slab;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.plan.PlanIndex;
import org.slabcheck.core.plan.Point3;
import org.slabcheck.ifc.building.Body;
import org.slabcheck.ifc.building.Building;
import org.slabcheck.ifc.building.Vocabulary;
import org.slabcheck.ifc.model.Element;
import org.slabcheck.ifc.model.MaterialLayer;
import org.slabcheck.ifc.shape.Solid;
import org.slabcheck.ifc.step.EntityException;

/**
 * The elements of a model that may be void formers. There can be many thousands, so they are measured by their corners
 * and only one of each kind is evaluated as a solid.
 */
final class Formers {
    static final Vocabulary WORDS = Vocabulary.of(Formers.class, "FORMER");

    private static final Vocabulary SURE = Vocabulary.of(Formers.class, "VOIDED");
    private static final List<String> ANY_NAME =
            List.of("IfcBuildingElementProxy", "IfcBuildingElementPart", "IfcDiscreteAccessory");
    private static final List<String> BY_NAME =
            List.of("IfcMember", "IfcPlate", "IfcCovering", "IfcFurnishingElement", "IfcFlowSegment");
    private static final Pattern DIGITS = Pattern.compile("\\d+");
    private static final int SAMPLES = 8;
    private static final double LOWEST_M = 0.05;

    /** A hollow and the element that makes it. */
    record Former(Element element, Hollow hollow) {}

    /**
     * What the corners of an element do not tell.
     *
     * @param several whether it holds several formers
     * @param legsM the height of the feet that keep it off the formwork
     */
    private record Kind(boolean several, double legsM) {}

    private final Building building;
    private final PlanIndex<Body> slabs;
    private final Map<List<Long>, Kind> kinds = new HashMap<>();
    private final Map<String, Element> unread = new HashMap<>();
    private final PlanIndex<Former> loose;

    Formers(Building building, List<Body> slabs) {
        this.building = building;
        this.slabs = new PlanIndex<>(slabs, Body::bounds);
        Map<String, List<Element>> families = new LinkedHashMap<>();
        Stream.concat(
                        elements(ANY_NAME),
                        elements(BY_NAME)
                                .filter(element -> WORDS.firstIn(names(element)).isPresent()))
                .forEach(element -> families.computeIfAbsent(family(element), name -> new ArrayList<>())
                        .add(element));
        loose = new PlanIndex<>(
                families.values().stream()
                        .filter(this::mayLieInSlabs)
                        .flatMap(List::stream)
                        .flatMap(element -> measure(element).stream())
                        .toList(),
                former -> former.hollow.bounds());
    }

    /** Its own names and those of its materials; none if they cannot be read. */
    static List<String> names(Element element) {
        try {
            return Stream.concat(
                            Body.namesOf(element).stream(),
                            element.materials().stream().map(MaterialLayer::name))
                    .toList();
        } catch (EntityException e) {
            return List.of();
        }
    }

    /** The unrelated elements that lie in a zone, under some concrete. */
    List<Former> in(Slab.Zone zone) {
        return within(loose.near(zone.area().getEnvelopeInternal(), 0), zone);
    }

    /** Cut to the zone. A former at its soffit may stand out below it, as an opening for a coffer does. */
    static List<Former> within(List<Former> formers, Slab.Zone zone) {
        PreparedGeometry plan = PreparedGeometryFactory.prepare(zone.area());
        double soffit = zone.topM() - zone.thicknessM();
        List<Former> inside = new ArrayList<>();
        for (Former former : formers) {
            Hollow whole = former.hollow;
            if (whole.topM() < zone.topM() - 0.015
                    && whole.topM() - Math.max(soffit, whole.bottomM()) > Math.max(LOWEST_M, 0.2 * zone.thicknessM())
                    && plan.intersects(whole.plan())) {
                whole.above(soffit)
                        .flatMap(hollow -> plan.covers(hollow.plan()) ? Optional.of(hollow) : cut(hollow, zone.area()))
                        .ifPresent(hollow -> inside.add(new Former(former.element, hollow)));
            }
        }
        return inside;
    }

    private static Optional<Hollow> cut(Hollow hollow, Geometry area) {
        Geometry rest = Plan.intersection(hollow.plan(), area);
        double share = rest.getArea() / hollow.plan().getArea();
        return share < 0.05
                ? Optional.empty()
                : Optional.of(Hollow.of(rest, hollow.corners(), share * hollow.volumeM3()));
    }

    /** Nothing for an element with no readable shape. */
    List<Former> measure(Element element) {
        Optional<Hollow> hull = hull(element);
        if (hull.isEmpty()) {
            return List.of();
        }
        Hollow whole = hull.get();
        Kind kind = kinds.computeIfAbsent(
                List.of(
                        (long) whole.corners().size(),
                        Math.round(1000 * whole.heightM()),
                        Math.round(100 * whole.plan().getArea())),
                size -> building.body(element).map(body -> kindOf(body.solid())).orElse(new Kind(false, 0)));
        List<Hollow> hollows = kind.several
                ? building.body(element)
                        .map(body -> Hollow.ofCells(body.solid().cells()))
                        .orElse(List.of())
                : whole.above(whole.bottomM() + kind.legsM).stream().toList();
        return hollows.stream().map(hollow -> new Former(element, hollow)).toList();
    }

    private static Kind kindOf(Solid solid) {
        if (Plan.polygons(solid.plan()).size() > 1) {
            return new Kind(true, 0);
        }
        double legs = 0;
        while (legs < (solid.top() - solid.bottom()) / 2 && piecesAt(solid, solid.bottom() + legs) > 2) {
            legs += 0.005;
        }
        return new Kind(false, legs);
    }

    private static int piecesAt(Solid solid, double levelM) {
        return Plan.polygons(Plan.offset(solid.footprint(levelM, levelM + 0.005), Hollow.TOUCHING_M))
                .size();
    }

    private Optional<Hollow> hull(Element element) {
        List<Point3> corners = corners(element);
        return corners.size() < 4 ? Optional.empty() : Hollow.around(corners);
    }

    private List<Point3> corners(Element element) {
        try {
            return building.shapes().hasBody(element) ? building.shapes().points(element) : List.of();
        } catch (EntityException e) {
            if (SURE.firstIn(names(element)).isPresent()) {
                unread.putIfAbsent(element.storey(), element);
            }
            return List.of();
        }
    }

    /** An element of a storey that is named as a former and whose shape cannot be read. */
    Optional<Element> unreadIn(String storey) {
        return Optional.ofNullable(unread.get(storey));
    }

    private Stream<Element> elements(List<String> classes) {
        return classes.stream().flatMap(ifcClass -> building.model().elements(ifcClass).stream());
    }

    private static String family(Element element) {
        return DIGITS.matcher(element.ref().type() + element.ref().name()).replaceAll("");
    }

    /** A few of a family tell whether it is worth measuring: most proxies are furniture and fittings. */
    private boolean mayLieInSlabs(List<Element> family) {
        int samples = Math.min(family.size(), Math.max(SAMPLES, family.size() / 20));
        return IntStream.range(0, samples)
                .mapToObj(i -> corners(family.get(i * family.size() / samples)))
                .anyMatch(this::liesInSlab);
    }

    private boolean liesInSlab(List<Point3> corners) {
        DoubleSummaryStatistics levels = corners.stream().mapToDouble(Point3::z).summaryStatistics();
        Envelope bounds = new Envelope();
        corners.forEach(corner -> bounds.expandToInclude(corner.x(), corner.y()));
        return levels.getMax() - levels.getMin() > LOWEST_M
                && slabs.near(bounds, 0).stream()
                        .anyMatch(slab -> levels.getMax() < slab.solid().top()
                                && levels.getMax() > slab.solid().bottom() - Floor.CONTACT_M);
    }
}
