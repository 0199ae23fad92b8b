package org.slabcheck.core.system.strip;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.math.Vector2D;
import org.slabcheck.core.plan.Point3;

/** The spans that one panel's sheets or planks bridge while its concrete is wet, with any props as further supports. */
public final class Formwork {
    private static final int PER_SPAN = 20;
    private static final double WORKING_AREA_M = 3;

    /** An overhang up to this length is not propped, and its deflection is not checked. */
    private static final double SHORT_OVERHANG_M = 0.5;

    /** An effect per metre's width, with the span between supports or props in which it occurs. */
    public record Peak(double value, double spanM, Point3 at) {}

    /** The hogging moment and the reaction where the formwork runs on over a support or a prop. */
    public record Passage(double momentKnm, double reactionKn, Point3 at) {}

    /**
     * Loads in kN/m2, with their factors.
     *
     * @param variable on any spans
     * @param working further, on 3 m of any spans
     */
    public record Loads(double permanent, double variable, double working) {}

    /**
     * The worst effects.
     *
     * @param deflections in each span, for a load of 1 kN/m2 everywhere and an EI of 1 kNm2; an overhang counts twice its length
     */
    public record Peaks(
            Peak sagging, Peak hogging, Peak shear, Peak endReaction, List<Passage> passages, List<Peak> deflections) {}

    /** Bays that follow each other, in mm; the first and last are overhangs. */
    private record Shape(List<Long> lengths, List<Boolean> own) {}

    private record Run(Shape shape, Point3 start, Vector2D along) {}

    private final List<Run> runs = new ArrayList<>();

    Formwork(Layout layout, int panel) {
        Set<Shape> seen = new HashSet<>();
        Vector2D along = new Vector2D(1, 0).rotate(layout.frame.angleRad());
        layout.spanning().forEach(strip -> {
            int first = 1;
            for (int bay = 1; bay <= strip.supports.length; bay++) {
                if (strip.isOverhang(bay) || !strip.works(bay)) {
                    Shape shape = shape(strip, first - 1, bay, panel);
                    if (bay > first && shape.own.contains(true) && seen.add(shape)) {
                        int node = strip.firstNode(first);
                        runs.add(new Run(
                                shape, layout.world(strip, node, strip.x[node] - shape.lengths.get(0) / 1e3), along));
                    }
                    first = bay + 1;
                }
            }
        });
    }

    /** Whether no strip carries any of the panel. */
    boolean isEmpty() {
        return runs.isEmpty();
    }

    /** Whether it matters if the formwork runs on over the permanent supports. */
    public boolean hasSeveralSpans() {
        return runs.stream().anyMatch(run -> run.shape.lengths.size() > 3);
    }

    /**
     * The worst effects of some loads.
     *
     * @param props rows of props, evenly spaced in every span
     * @param continuous whether the formwork runs on over the permanent supports, as it always does over props
     */
    public Peaks analyse(int props, boolean continuous, Loads loads) {
        List<Peaks> each = runs.stream()
                .map(run -> new Staging(run, props, continuous).analyse(loads))
                .toList();
        return new Peaks(
                greatest(each.stream().map(Peaks::sagging)),
                greatest(each.stream().map(Peaks::hogging)),
                greatest(each.stream().map(Peaks::shear)),
                greatest(each.stream().map(Peaks::endReaction)),
                each.stream().flatMap(peaks -> peaks.passages.stream()).toList(),
                each.stream().flatMap(peaks -> peaks.deflections.stream()).toList());
    }

    private static Peak greatest(Stream<Peak> peaks) {
        return peaks.reduce((a, b) -> b.value > a.value * (1 + 1e-9) ? b : a).orElseThrow();
    }

    private static Shape shape(Strip strip, int first, int last, int panel) {
        List<Long> lengths = new ArrayList<>();
        List<Boolean> own = new ArrayList<>();
        for (int bay = first; bay <= last; bay++) {
            boolean works = strip.works(bay);
            lengths.add(works ? Math.round(1000 * strip.bayLength(bay)) : 0);
            own.add(works
                    && Arrays.stream(strip.panel, strip.firstNode(bay), strip.lastNode(bay))
                            .anyMatch(each -> each == panel));
        }
        return new Shape(lengths, own);
    }

    /** One run with its props, as a beam with the same number of elements in each piece. */
    private static final class Staging {
        private record Piece(double fromM, double lengthM, boolean own, boolean overhang) {}

        private final Run run;
        private final List<Piece> pieces = new ArrayList<>();
        private final TreeMap<Integer, Boolean> hinged = new TreeMap<>();
        private final double[] x;
        private final ContinuousBeam beam;

        Staging(Run run, int props, boolean continuous) {
            this.run = run;
            List<Long> lengths = run.shape.lengths;
            double at = 0;
            for (int bay = 0; bay < lengths.size(); bay++) {
                double length = lengths.get(bay) / 1e3;
                boolean overhang = bay == 0 || bay == lengths.size() - 1;
                boolean free = overhang && (props == 0 || length <= SHORT_OVERHANG_M);
                int count = free ? 1 : props + (overhang ? 0 : 1);
                for (int k = 0; k < count && length > 0; k++) {
                    if (!free) {
                        hinged.put(pieces.size(), !continuous && k == 0 && bay > 1 && !overhang);
                        hinged.put(pieces.size() + 1, false);
                    }
                    pieces.add(new Piece(at + k * length / count, length / count, run.shape.own.get(bay), free));
                }
                at += length;
            }
            x = new double[PER_SPAN * pieces.size() + 1];
            Arrays.setAll(x, i -> {
                int piece = Math.min(i / PER_SPAN, pieces.size() - 1);
                return pieces.get(piece).fromM + pieces.get(piece).lengthM * (i - piece * PER_SPAN) / PER_SPAN;
            });
            double[] stiffness = new double[x.length - 1];
            Arrays.fill(stiffness, 1);
            boolean[] hinges = new boolean[hinged.size()];
            hinged.forEach((joint, cut) -> hinges[joint - hinged.firstKey()] = cut);
            beam = new ContinuousBeam(
                    x,
                    stiffness,
                    hinged.keySet().stream().mapToInt(joint -> joint * PER_SPAN).toArray(),
                    hinges);
        }

        Peaks analyse(Loads loads) {
            Extremes worst = new Extremes(x.length, hinged.size());
            worst.include(beam, load(loads.permanent, 0), load(loads.variable, loads.working));
            double[] sag = load(1, 0).on(beam).deflection;
            List<Peak> sagging = new ArrayList<>();
            List<Peak> hogging = new ArrayList<>();
            List<Peak> shear = new ArrayList<>();
            List<Peak> ends = new ArrayList<>();
            List<Peak> deflections = new ArrayList<>();
            List<Passage> passages = new ArrayList<>();
            for (int p = 0; p < pieces.size(); p++) {
                Piece piece = pieces.get(p);
                if (!piece.own) {
                    continue;
                }
                sagging.add(peak(worst.sagging, p, piece.lengthM));
                hogging.add(peak(worst.hogging, p, piece.lengthM));
                if (!piece.overhang || piece.lengthM > SHORT_OVERHANG_M) {
                    deflections.add(peak(sag, p, piece.lengthM * (piece.overhang ? 2 : 1)));
                }
                for (int joint = p; joint <= p + 1; joint++) {
                    int node = joint * PER_SPAN;
                    Peak force = new Peak(worst.shear[2 * node - (joint - p)], piece.lengthM, place(node));
                    shear.add(force);
                    boolean passes = runsOver(joint);
                    ends.add(passes ? new Peak(0, piece.lengthM, force.at) : force);
                    if (passes) {
                        passages.add(
                                new Passage(worst.hogging[node], worst.reaction[joint - hinged.firstKey()], force.at));
                    }
                }
            }
            return new Peaks(
                    greatest(sagging.stream()),
                    greatest(hogging.stream()),
                    greatest(shear.stream()),
                    greatest(ends.stream()),
                    passages,
                    deflections);
        }

        /** A stub of under 0.15 m does not stiffen the webs over a support. */
        private boolean runsOver(int joint) {
            return !hinged.getOrDefault(joint, true)
                    && joint > 0
                    && joint < pieces.size()
                    && Math.min(pieces.get(joint - 1).lengthM, pieces.get(joint).lengthM) > 0.15;
        }

        private BeamLoad load(double everywhere, double working) {
            BeamLoad load = new BeamLoad(x.length);
            Arrays.setAll(load.uniform, e -> {
                Piece piece = pieces.get(e / PER_SPAN);
                double centre = piece.fromM + piece.lengthM / 2;
                double covered =
                        Math.min(x[e + 1], centre + WORKING_AREA_M / 2) - Math.max(x[e], centre - WORKING_AREA_M / 2);
                return everywhere + working * Math.max(0, covered) / (x[e + 1] - x[e]);
            });
            return load;
        }

        private Peak peak(double[] values, int piece, double spanM) {
            return greatest(IntStream.rangeClosed(piece * PER_SPAN, (piece + 1) * PER_SPAN)
                    .mapToObj(i -> new Peak(Math.max(0, values[i]), spanM, place(i))));
        }

        private Point3 place(int node) {
            return new Point3(
                    run.start.x() + x[node] * run.along.getX(),
                    run.start.y() + x[node] * run.along.getY(),
                    run.start.z());
        }
    }
}
