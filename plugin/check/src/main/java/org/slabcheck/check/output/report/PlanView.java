package org.slabcheck.check.output.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.slabcheck.check.finding.LoadShape;
import org.slabcheck.check.finding.Terms;
import org.slabcheck.check.finding.Utilisation;
import org.slabcheck.core.floor.Action;
import org.slabcheck.core.floor.Load;
import org.slabcheck.core.floor.SupportKind;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.result.Check;
import org.slabcheck.core.result.SlabResult;
import org.slabcheck.core.result.Status;
import org.slabcheck.core.result.SupportResult;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Numbers;
import org.slabcheck.core.text.Text;

/** A plan of slabs with their supports and loads, with the world's y axis up. */
final class PlanView {
    private static final Catalog TEXT = Catalog.of(PlanView.class);

    /** The sizes of a label's letter and line and of a spot's ring, in the units of a plan. They follow the style sheet. */
    private static final double LETTER = 29;

    private static final double LINE = 62;
    private static final double SPOT = 78;

    private static final double SMALL_FLOOR_M = 10;

    /** The room that is added under a plan for its scale. */
    private static final int FOOT = 60;

    /** Where a label is tried, as shares of its slab's extent. */
    private static final List<Double> LABEL_SHIFTS = List.of(0.0, -0.25, 0.25, -0.125, 0.125);

    private final Viewport viewport;
    private final List<SlabResult> slabs;

    private PlanView(List<SlabResult> slabs, List<SlabResult> subjects, long width, long mostHeight) {
        Envelope floors = extent(subjects);
        Envelope all = extent(slabs);
        // A site slab must not shrink the floors, nor may a lone landing fill the page.
        Envelope extent =
                floors.getDiameter() > SMALL_FLOOR_M && all.getDiameter() > 1.5 * floors.getDiameter() ? floors : all;
        this.viewport = new Viewport(extent, width, mostHeight, 150);
        this.slabs = slabs;
    }

    private static Envelope extent(List<SlabResult> slabs) {
        Envelope extent = new Envelope();
        slabs.forEach(slab -> extent.expandToInclude(Level.body(slab).plan().getEnvelopeInternal()));
        return extent;
    }

    static View of(Level level, MapData maps) {
        PlanView plan = new PlanView(level.slabs(), level.subjects(), 4000, level.hasFloors() ? 2900 : 1100);
        String top = (level.topM() >= 0 ? "+" : "") + Numbers.fixed(level.topM(), 2);
        List<View> counts = Terms.WORST_FIRST.stream()
                .filter(status -> level.slabs().stream().anyMatch(slab -> slab.status() == status))
                .map(status -> Badges.of(status)
                        .with(
                                "count",
                                level.slabs().stream()
                                        .filter(slab -> slab.status() == status)
                                        .count()))
                .toList();
        return plan.view()
                .with("storey", level.storey().isBlank() ? TEXT.text("noStorey") : level.storey())
                .with("top", top)
                .with("counts", counts)
                .with("labels", plan.labels(level.subjects()))
                .with(
                        "spots",
                        level.slabs().stream()
                                .flatMap(slab -> plan.spots(slab).stream().limit(1))
                                .toList())
                .with("maps", maps.of(level, plan.viewport));
    }

    /** One slab alone, with the places where it fails and the direction called X. */
    static View of(SlabResult slab) {
        PlanView plan = new PlanView(List.of(slab), List.of(slab), 2000, 1300);
        Envelope extent = Level.body(slab).plan().getEnvelopeInternal();
        List<View> spots = plan.spots(slab);
        return plan.view()
                .with("labels", List.of())
                .with(
                        "spots",
                        spots.isEmpty()
                                ? slab.governing().map(check -> plan.spot(check, 1)).stream()
                                        .toList()
                                : spots)
                .with(
                        "extent",
                        TEXT.text("extent", Numbers.fixed(extent.getWidth(), 2), Numbers.fixed(extent.getHeight(), 2)));
    }

    private View view() {
        double barM = Viewport.roundBelow(viewport.width() / 7.0 / viewport.scale());
        // Finishes go under the floors, and small floors over large ones, so that each can be clicked.
        Comparator<SlabResult> lowestFirst = Comparator.comparing(
                        (SlabResult slab) -> slab.status() != Status.OUT_OF_SCOPE)
                .thenComparingLong(slab -> -Math.round(100 * Level.body(slab).planAreaM2()));
        List<String> angles = slabs.stream()
                .flatMap(slab -> slab.findings().stream())
                .map(findings -> Numbers.fixed(-findings.xAxisDeg(), 0))
                .distinct()
                .toList();
        return new View()
                .with("width", viewport.width())
                .with("height", viewport.height() + FOOT)
                .with("footTop", viewport.height() - 70)
                .with("foot", viewport.height() + FOOT - 40)
                .with("barLength", Math.round(barM * viewport.scale()))
                .with("barM", Numbers.brief(barM))
                .with("axisX", viewport.width() - 130)
                .with("axisY", viewport.height() + FOOT - 70)
                .with("axisDeg", angles.size() == 1 ? angles.get(0) : "")
                .with(
                        "areas",
                        slabs.stream().sorted(lowestFirst).map(this::area).toList())
                .with("supports", supports())
                .with("loads", slabs.stream().flatMap(this::localLoads).toList());
    }

    private View area(SlabResult slab) {
        Text tip = slab.governing()
                .map(check -> TEXT.text(
                        "tipChecked",
                        slab.element().label(),
                        Terms.status(slab.status()),
                        check.title(),
                        Utilisation.text(check)))
                .orElse(TEXT.text("tip", slab.element().label(), Terms.status(slab.status())));
        return new View()
                .with("anchor", Badges.anchor(slab))
                .with("code", slab.status().name())
                .with("d", viewport.path(Level.body(slab).plan()))
                .with("tip", tip);
    }

    /** Beams go first, because walls and columns stand under their ends. */
    private List<View> supports() {
        Set<String> drawn = new HashSet<>();
        List<View> views = new ArrayList<>();
        for (SupportKind kind : List.of(SupportKind.BEAM, SupportKind.WALL, SupportKind.COLUMN)) {
            for (SlabResult slab : slabs) {
                for (SupportResult support : slab.supports()) {
                    String path = support.kind() == kind ? viewport.path(support.plan()) : "";
                    if (!path.isEmpty() && drawn.add(path)) {
                        views.add(new View()
                                .with("kind", kind.name())
                                .with("d", path)
                                .with("tip", support.element().label()));
                    }
                }
            }
        }
        return views;
    }

    /** A load on the whole slab is given in its label instead. */
    private Stream<View> localLoads(SlabResult slab) {
        double whole = 0.9 * Level.body(slab).planAreaM2();
        return loads(slab).stream()
                .filter(load -> load.intensity() != 0 && load.where().getArea() < whole)
                .map(load -> new View()
                        .with("kind", LoadShape.of(load).name())
                        .with("d", viewport.path(load.where()))
                        .with(
                                "tip",
                                TEXT.text(
                                        "tip",
                                        action(load.action()),
                                        Markup.quantity(
                                                load.intensity(),
                                                LoadShape.of(load).unit()))));
    }

    static List<Load> loads(SlabResult slab) {
        return slab.findings().map(findings -> findings.details().loads()).orElse(List.of());
    }

    static Text action(Action action) {
        return switch (action) {
            case PERMANENT -> TEXT.text("permanent");
            case FINISHES -> TEXT.text("finishes");
            case IMPOSED -> TEXT.text("imposed");
        };
    }

    /** Failures at one place are set side by side. */
    private List<View> spots(SlabResult slab) {
        List<Coordinate> taken = new ArrayList<>();
        List<View> spots = new ArrayList<>();
        for (Check check : Terms.failures(slab)) {
            Coordinate at = new Coordinate(
                    viewport.x(check.at().x()), viewport.y(check.at().y()));
            double aside = at.x < viewport.width() / 2.0 ? SPOT : -SPOT;
            while (taken.stream().anyMatch(other -> other.distance(at) < 0.9 * SPOT)) {
                at.x += aside;
            }
            taken.add(at);
            spots.add(spot(check, taken.size()).with("x", Math.round(at.x)));
        }
        return spots;
    }

    private View spot(Check check, int number) {
        return viewport.at(check.at().x(), check.at().y())
                .with("number", number)
                .with("over", !check.holds())
                .with("tip", TEXT.text("tip", check.title(), Utilisation.text(check)));
    }

    /** The worst slabs choose first, and a label that would cover another is left out. */
    private List<View> labels(List<SlabResult> subjects) {
        List<Envelope> taken = new ArrayList<>();
        List<View> labels = new ArrayList<>();
        for (SlabResult slab : subjects.stream().sorted(Sheets.WORST_FIRST).toList()) {
            Geometry plan = Level.body(slab).plan();
            Point at = clearPlace(slab);
            Envelope extent = plan.getEnvelopeInternal();
            // A precast unit that runs up the page is labelled along its length.
            boolean upright = slab.governing().isPresent()
                    && extent.getWidth() * viewport.scale() < 7 * LETTER
                    && extent.getHeight() > 2 * extent.getWidth();
            List<String> lines = upright
                    ? lines(slab, at, extent.getHeight(), 0)
                    : lines(slab, at, plan.getArea() / extent.getHeight(), extent.getHeight());
            double length =
                    LETTER * lines.stream().mapToInt(String::length).max().orElse(0);
            double depth = LINE * (lines.size() - 0.2);
            View place = viewport.at(at.getX(), at.getY()).with("upright", upright);
            Envelope box = new Envelope(new Coordinate(viewport.x(at.getX()), viewport.y(at.getY())));
            box.expandBy((upright ? depth : length) / 2, (upright ? length : depth) / 2);
            if (taken.stream().noneMatch(box::intersects)) {
                taken.add(box);
                labels.add(place.with(
                        "lines",
                        IntStream.range(0, lines.size())
                                .mapToObj(i -> new View()
                                        .with("dy", Math.round(LINE * (i + 0.8 - lines.size() / 2.0)))
                                        .with(
                                                "role",
                                                List.of("verdict", "name", "load")
                                                        .get(i))
                                        .with("words", lines.get(i)))
                                .toList()));
            }
        }
        return labels;
    }

    /** The middle of the slab, or a place near it if an edge, a support or the failing spot would be under the label. */
    private Point clearPlace(SlabResult slab) {
        Geometry plan = Level.body(slab).plan();
        Envelope extent = plan.getEnvelopeInternal();
        Coordinate centre = plan.getCentroid().getCoordinate();
        double halfWidth = Math.min(8 * LETTER / viewport.scale(), extent.getWidth() / 5);
        double halfHeight = Math.min(1.5 * LINE / viewport.scale(), extent.getHeight() / 5);
        List<Geometry> obstacles = new ArrayList<>();
        Plan.polygons(plan).forEach(polygon -> obstacles.add(polygon.getBoundary()));
        slab.supports().forEach(support -> obstacles.add(support.plan()));
        Terms.failures(slab).stream()
                .limit(1)
                .forEach(check -> obstacles.add(plan.getFactory()
                        .createPoint(new Coordinate(check.at().x(), check.at().y()))));
        for (double across : LABEL_SHIFTS) {
            for (double up : LABEL_SHIFTS) {
                Coordinate at =
                        new Coordinate(centre.x + across * extent.getWidth(), centre.y + up * extent.getHeight());
                Geometry label =
                        Plan.rectangle(at.x - halfWidth, at.y - halfHeight, at.x + halfWidth, at.y + halfHeight);
                if (SimplePointInAreaLocator.isContained(at, plan)
                        && obstacles.stream().noneMatch(label::intersects)) {
                    return plan.getFactory().createPoint(at);
                }
            }
        }
        return plan.getInteriorPoint();
    }

    /** As much as there is room for of the verdict, the name and the area loads. */
    private List<String> lines(SlabResult slab, Point at, double lengthM, double depthM) {
        int letters = (int) (lengthM * viewport.scale() / LETTER);
        int rows = (int) (depthM * viewport.scale() / LINE);
        String sign = Badges.sign(slab.status());
        if (letters < 6) {
            return List.of(sign);
        }
        String name = Terms.name(slab);
        int room = Math.min(letters - 2, 34);
        // Exporters put what tells elements apart at the end of their names.
        int[] points = name.codePoints().toArray();
        String brief = points.length <= room
                ? name
                : new String(points, 0, room / 2) + "…" + new String(points, points.length - room / 2, room / 2);
        List<String> lines = new ArrayList<>(
                List.of((sign + " " + slab.governing().map(Utilisation::text).orElse("")).strip()));
        if (rows >= 2 && letters >= 10) {
            lines.add(brief);
            List<Load> here = loads(slab).stream()
                    .filter(load -> SimplePointInAreaLocator.isContained(at.getCoordinate(), load.where()))
                    .toList();
            if (rows >= 3 && letters >= 15 && !here.isEmpty()) {
                lines.add("g " + sum(here, true) + "  q " + sum(here, false));
            }
        }
        return lines;
    }

    private static String sum(List<Load> loads, boolean permanent) {
        return Numbers.fixed(
                loads.stream()
                        .filter(load -> load.action().isPermanent() == permanent)
                        .mapToDouble(Load::intensity)
                        .sum(),
                2);
    }
}
