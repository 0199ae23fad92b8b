package org.slabcheck.api;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.slabcheck.core.code.CodeOptions;
import org.slabcheck.core.code.DesignCode;
import org.slabcheck.core.code.en.Eurocode;
import org.slabcheck.core.code.tcvn.Tcvn;
import org.slabcheck.core.floor.Action;
import org.slabcheck.core.floor.ElementRef;
import org.slabcheck.core.floor.Floor;
import org.slabcheck.core.floor.Load;
import org.slabcheck.core.floor.Material;
import org.slabcheck.core.floor.Slab;
import org.slabcheck.core.floor.Support;
import org.slabcheck.core.input.BadValueException;
import org.slabcheck.core.input.InputKey;
import org.slabcheck.core.input.InputKeys;
import org.slabcheck.core.input.Inputs;
import org.slabcheck.core.input.Source;
import org.slabcheck.core.input.Sourced;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.result.SlabResult;
import org.slabcheck.core.spec.use.UseKeys;
import org.slabcheck.core.system.Outcome;
import org.slabcheck.core.system.catalog.Systems;
import org.slabcheck.core.text.Catalog;

/**
 * A level, solid concrete slab of one thickness, on concrete supports. Its X bars run along the x axis.
 *
 * <p>It is immutable, and any number of threads may use it: each {@code with} method gives a new slab. Sizes are in
 * metres, and loads are characteristic and act downwards. A value that makes no sense is an
 * {@link IllegalArgumentException}.
 */
public final class SolidSlab {
    private static final Catalog TEXT = Catalog.of(SolidSlab.class);
    private static final ElementRef SLAB = new ElementRef(0, "", "slab", "slab");
    private static final double THICKEST_M = 5;
    private static final double TALLEST_M = 50;

    /** The other keys are for other floor systems, or need a model or a settings file. */
    private static final List<InputKey<?>> KEYS = Stream.concat(InputKeys.ALL.stream(), Stream.of(UseKeys.PARTITIONS))
            .filter(key -> !key.equals(InputKeys.PRODUCT))
            .toList();

    private final Slab.Zone zone;
    private final List<Support> supports;
    private final List<Load> loads;
    private final List<Sourced<?>> inputs;

    private SolidSlab(Slab.Zone zone, List<Support> supports, List<Load> loads, List<Sourced<?>> inputs) {
        this.zone = zone;
        this.supports = supports;
        this.loads = loads;
        this.inputs = inputs;
    }

    /** The corners go round in either direction. The slab's own weight is always counted. */
    public static SolidSlab of(List<Point> outline, double thicknessM) {
        Slab.Zone zone = new Slab.Zone(Limits.area(outline), Limits.size("thicknessM", thicknessM, THICKEST_M), 0);
        return new SolidSlab(zone, List.of(), List.of(), List.of());
    }

    /** A hole, or a notch in an edge. */
    public SolidSlab withOpening(List<Point> outline) {
        Geometry left = Plan.difference(zone.area(), Limits.area(outline));
        if (Plan.polygons(left).size() != 1) {
            throw Limits.refusal(TEXT.text("notOnePiece"));
        }
        return new SolidSlab(new Slab.Zone(left, zone.thicknessM(), 0), supports, loads, inputs);
    }

    /**
     * A wall under the slab, by its centre line. It is a pinned support unless the input {@code fixedEdges} has its
     * name: walls are called {@code wall 1}, {@code wall 2} and so on, in the order of these calls.
     */
    public SolidSlab withWall(Point from, Point to, double thicknessM, double heightM) {
        return on(new Support.Wall(
                next("wall"),
                Limits.strip(from, to, Limits.size("thicknessM", thicknessM, THICKEST_M)),
                Limits.size("heightM", heightM, TALLEST_M),
                Material.CONCRETE));
    }

    /** A rectangular column under the slab, with none above it. */
    public SolidSlab withColumn(Point centre, double sizeXM, double sizeYM, double heightM) {
        double x = Limits.size("sizeXM", sizeXM, THICKEST_M) / 2;
        double y = Limits.size("sizeYM", sizeYM, THICKEST_M) / 2;
        Geometry plan = Plan.rectangle(centre.xM() - x, centre.yM() - y, centre.xM() + x, centre.yM() + y);
        Support.Shaft below = new Support.Shaft(plan, Limits.size("heightM", heightM, TALLEST_M), Material.CONCRETE);
        return on(new Support.Column(next("column"), plan, below, Optional.empty()));
    }

    /** A beam cast with the slab, whose depth is from the slab's top. It bends, and needs supports of its own. */
    public SolidSlab withBeam(Point from, Point to, double widthM, double depthM) {
        Geometry section = Plan.rectangle(
                0, -Limits.size("depthM", depthM, THICKEST_M), Limits.size("widthM", widthM, THICKEST_M), 0);
        return on(new Support.Beam(next("beam"), Limits.strip(from, to, widthM), section, Material.CONCRETE));
    }

    /** On top of the loads that the inputs put on the whole slab. */
    public SolidSlab withAreaLoad(List<Point> outline, double knM2, LoadKind kind) {
        return carrying(Limits.area(outline), Limits.load("knM2", knM2), kind);
    }

    public SolidSlab withLineLoad(Point from, Point to, double knM, LoadKind kind) {
        return carrying(Limits.line(from, to), Limits.load("knM", knM), kind);
    }

    public SolidSlab withPointLoad(Point at, double kn, LoadKind kind) {
        return carrying(Plan.point(new Coordinate(at.xM(), at.yM())), Limits.load("kn", kn), kind);
    }

    /** An input as a settings file gives it, such as {@code bottom} and {@code d12@150}. It replaces an earlier value. */
    public SolidSlab withInput(String key, String value) {
        try {
            Sourced<?> input = InputKeys.among(KEYS, key).read(value, Source.SETTINGS, TEXT.text("caller"));
            // Of two values of one key, the first counts.
            return new SolidSlab(
                    zone,
                    supports,
                    loads,
                    Stream.concat(Stream.of(input), inputs.stream()).toList());
        } catch (BadValueException e) {
            throw Limits.refusal(e.reason());
        }
    }

    /** Analyses and checks the slab. Every load must lie wholly on it, clear of its openings. */
    public Result check(Code code) {
        Geometry reach = Plan.offset(zone.area(), 0.001);
        for (Load load : loads) {
            if (!reach.covers(load.where())) {
                throw Limits.refusal(TEXT.text("offSlab", load.where().toText()));
            }
        }
        DesignCode rules =
                switch (code) {
                    case EN -> Eurocode.of(CodeOptions.NONE);
                    case TCVN -> Tcvn.of(CodeOptions.NONE);
                };
        Slab slab = new Slab(SLAB, List.of(zone), 0, new Inputs(List.of(inputs)), loads, List.of(), List.of());
        Outcome outcome = Objects.requireNonNull(new Systems(1)
                .check(new Floor(List.of(slab), supports), rules)
                .slabs()
                .get(SLAB));
        SlabResult.Subject subject = new SlabResult.Subject(SLAB, "", null, List.of());
        return new Result(
                outcome instanceof Outcome.Checked checked
                        ? SlabResult.checked(subject, checked.findings())
                        : SlabResult.notChecked(subject, ((Outcome.Unchecked) outcome).reason()));
    }

    private ElementRef next(String kind) {
        long earlier = supports.stream()
                .filter(support -> support.element().type().equals(kind))
                .count();
        return new ElementRef(supports.size() + 1, "", kind, kind + " " + (earlier + 1));
    }

    private SolidSlab on(Support support) {
        return new SolidSlab(
                zone, Stream.concat(supports.stream(), Stream.of(support)).toList(), loads, inputs);
    }

    private SolidSlab carrying(Geometry where, double intensity, LoadKind kind) {
        Load load = new Load(where, intensity, Action.valueOf(kind.name()));
        return new SolidSlab(
                zone, supports, Stream.concat(loads.stream(), Stream.of(load)).toList(), inputs);
    }
}
