package org.slabcheck.ifc.floors.precast;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.algorithm.MinimumDiameter;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.TopologyException;
import org.slabcheck.core.Parallel;
import org.slabcheck.core.floor.SystemKind;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.plan.Point3;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.ifc.building.Body;
import org.slabcheck.ifc.building.Building;
import org.slabcheck.ifc.floors.Claim;
import org.slabcheck.ifc.floors.Recogniser;
import org.slabcheck.ifc.floors.Survey;
import org.slabcheck.ifc.model.Element;
import org.slabcheck.ifc.step.EntityException;

/** Finds precast floors by their names and shapes, whether they were exported as slabs, beams or proxies. */
public final class PrecastRecogniser implements Recogniser {
    private static final Catalog TEXT = Catalog.of(PrecastRecogniser.class);
    private static final List<String> OTHER_CLASSES =
            List.of("IfcBeam", "IfcBuildingElementProxy", "IfcPlate", "IfcMember");
    /** The least width and length of a unit, and its greatest rise over its length, depth included, in metres. */
    private static final double NARROWEST_M = 0.25;

    private static final double SHORTEST_M = 0.8;
    private static final double DEEPEST_M = 1.3;
    private static final double STEEPEST = 0.3;

    @Override
    public List<Claim> recognise(Survey survey) {
        List<Candidate> found = new ArrayList<>();
        Cutter cutter = new Cutter();
        survey.slabs().forEach(slab -> candidate(slab, survey, true, cutter).ifPresent(found::add));
        for (String ifcClass : OTHER_CLASSES) {
            Parallel.flatMap(
                            survey.building().model().elements(ifcClass),
                            element -> flat(element, survey.building()).stream())
                    .forEach(body -> candidate(body, survey, false, cutter).ifPresent(found::add));
        }
        Units units = new Units(survey, of(found, SystemKind.HOLLOW_CORE, SystemKind.DOUBLE_TEE));
        List<Claim> claims = new ArrayList<>(units.claims());
        Set<Body> taken = claims.stream().map(Claim::body).collect(Collectors.toSet());
        claims.addAll(new Planks(survey, of(found, SystemKind.PLANK))
                .claims(slab -> taken.contains(slab) || units.isTopping(slab)));
        for (Candidate unknown : of(found, SystemKind.SOLID)) {
            String name = Words.PRECAST
                    .firstIn(unknown.body().names())
                    .orElse(unknown.body().ref().name());
            claims.add(
                    Claim.of(unknown.body(), SystemKind.SOLID, unknown.why()).refused(TEXT.text("whichSystem", name)));
        }
        return claims;
    }

    private static List<Candidate> of(List<Candidate> all, SystemKind... kinds) {
        return all.stream()
                .filter(candidate -> List.of(kinds).contains(candidate.kind()))
                .toList();
    }

    /** An element that cannot be read is left to the steps that report it. */
    private static Optional<Candidate> candidate(Body body, Survey survey, boolean isSlab, Cutter cutter) {
        try {
            return Candidate.of(body, survey.statedSystem(body.element()), isSlab, cutter);
        } catch (EntityException | TopologyException e) {
            return Optional.empty();
        }
    }

    /** The corners tell most beams and proxies from units before any body is evaluated. */
    private static Optional<Body> flat(Element element, Building building) {
        try {
            if (element.whole()
                            .filter(whole -> whole.isA("IfcSlab") || whole.isA("IfcStair"))
                            .isPresent()
                    || !building.materials().of(element).isCastWithSlab()
                    || !building.shapes().hasBody(element)) {
                return Optional.empty();
            }
            List<Point3> points = building.shapes().points(element);
            Coordinate[] plan =
                    points.stream().map(at -> new Coordinate(at.x(), at.y())).toArray(Coordinate[]::new);
            Geometry hull = new ConvexHull(plan, Plan.FACTORY).getConvexHull();
            double width = new MinimumDiameter(hull).getLength();
            DoubleSummaryStatistics heights =
                    points.stream().mapToDouble(Point3::z).summaryStatistics();
            boolean flat = width > NARROWEST_M
                    && hull.getArea() > SHORTEST_M * width
                    && heights.getMax() - heights.getMin()
                            < Math.min(
                                    width + STEEPEST * hull.getArea() / width,
                                    DEEPEST_M + STEEPEST * hull.getArea() / width);
            return flat ? building.body(element).filter(body -> body.material().isCastWithSlab()) : Optional.empty();
        } catch (EntityException e) {
            return Optional.empty();
        }
    }
}
