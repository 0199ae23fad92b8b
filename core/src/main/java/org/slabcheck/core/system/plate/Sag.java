package org.slabcheck.core.system.plate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.slabcheck.core.analysis.cut.Chords;
import org.slabcheck.core.analysis.cut.VirtualWork;
import org.slabcheck.core.analysis.plate.Moments;
import org.slabcheck.core.analysis.plate.PlateStiffness;
import org.slabcheck.core.code.CrossSection;
import org.slabcheck.core.code.ServiceRules;
import org.slabcheck.core.floor.ElementRef;
import org.slabcheck.core.input.Axis;
import org.slabcheck.core.plan.Point3;

/** One chord's long-term deflection: the elastic one with creep, and what cracks and shrinkage add to it, by virtual work. */
final class Sag {
    /** A section with no bars would be a hinge once cracked. Its bending check says so; here it keeps this share. */
    private static final double LEAST_STIFFNESS = 1 / 30.0;

    private final Plate plate;
    private final Chords.Chord chord;
    private final double elasticM;
    private final Panel panel;
    private final NavigableMap<Integer, List<VirtualWork.Piece>> byZone = new TreeMap<>();

    /** The neighbours keep their bars while those of this slab are tried. */
    private final Map<Integer, double[]> ofNeighbours = new HashMap<>();

    /** The creep is the gross section's stiffness over the long-term one with no cracks. */
    record Parts(double elasticMm, double creep, double crackingMm, double shrinkageMm) {
        double totalMm() {
            return creep * elasticMm + crackingMm + shrinkageMm;
        }
    }

    static List<Sag> of(Plate plate, List<Chords.Chord> chords) {
        List<VirtualWork> works = VirtualWork.of(plate.spans(), chords, plate.axes());
        return IntStream.range(0, chords.size())
                .mapToObj(i -> new Sag(plate, chords.get(i), works.get(i)))
                .toList();
    }

    private Sag(Plate plate, Chords.Chord chord, VirtualWork work) {
        this.plate = plate;
        this.chord = chord;
        panel = plate.panelOf(chord.zone());
        elasticM = work.elasticM();
        for (VirtualWork.Piece piece : work.pieces()) {
            byZone.computeIfAbsent(piece.zone(), key -> new ArrayList<>())
                    .add(new VirtualWork.Piece(
                            piece.zone(),
                            plate.frame().toWorld(piece.at()),
                            piece.unit(),
                            piece.total(),
                            piece.sustained()));
        }
    }

    Chords.Chord chord() {
        return chord;
    }

    Point3 at() {
        return panel.onTop(plate.frame().toWorld(chord.at()));
    }

    Parts with(Flexibility own, Function<ElementRef, Optional<Flexibility>> neighbours) {
        double creep = creep(own);
        double[] sums = new double[2];
        byZone.forEach((zone, pieces) -> {
            Panel where = plate.panelOf(zone);
            ElementRef slab = where.slab().element();
            double[] terms = slab.equals(panel.slab().element())
                    ? terms(new Laws(where, own), pieces)
                    : ofNeighbours.computeIfAbsent(
                            zone,
                            key -> neighbours
                                    .apply(slab)
                                    .map(flexibility -> terms(new Laws(where, flexibility), pieces))
                                    .orElseGet(() -> new double[3]));
            sums[0] += terms[0] - creep * terms[2];
            sums[1] += terms[1];
        });
        return new Parts(1000 * elasticM, creep, 1000 * sums[0], 1000 * sums[1]);
    }

    /** Of the two directions together, so that a direction with next to no stiffness has next to no say. */
    private double creep(Flexibility own) {
        double gross = 0;
        double lasting = 0;
        for (Axis axis : Axis.values()) {
            CrossSection section = own.sections()
                    .at(panel, Layer.of(false, axis), plate.frame().toWorld(chord.at()));
            gross += gross(panel.stiffness(), axis);
            lasting += own.rules().curvature(section).stiffnessKnM2(0, 0);
        }
        return gross / lasting;
    }

    /** The work of the long-term curvatures, of shrinkage, and of the elastic curvatures. */
    private static double[] terms(Laws laws, List<VirtualWork.Piece> pieces) {
        double[] sums = new double[3];
        PlateStiffness stiffness = laws.panel.stiffness();
        for (VirtualWork.Piece piece : pieces) {
            double product = 1;
            double totalTwist = twistShare(piece.total());
            double lastingTwist = twistShare(piece.sustained());
            for (int i = 0; i < 2; i++) {
                Axis axis = i == 0 ? Axis.X : Axis.Y;
                double moment = along(piece.total(), axis);
                double lasting = along(piece.sustained(), axis);
                double unit = along(piece.unit(), axis);
                double total = Math.abs(moment) + totalTwist;
                double sustained = Math.min(total, Math.abs(lasting) + lastingTwist);
                ServiceRules.Curvature law = laws.at(Layer.of(moment < 0, axis), piece.at());
                double gross = gross(stiffness, axis);
                double left = law.stiffnessKnM2(total, sustained) / gross;
                double softening = 1 / (left > LEAST_STIFFNESS ? left : LEAST_STIFFNESS);
                double shrinkage = left > LEAST_STIFFNESS ? law.shrinkage(total, sustained) : 0;
                sums[0] += softening * unit * lasting / gross;
                sums[2] += unit * lasting / gross;
                sums[1] += unit * (moment < 0 ? -shrinkage : shrinkage);
                product *= softening;
            }
            double twisting =
                    stiffness.d33() > 0 ? piece.unit().mxy() * piece.sustained().mxy() / stiffness.d33() : 0;
            sums[0] += Math.sqrt(product) * twisting;
            sums[2] += twisting;
        }
        return sums;
    }

    /** Cracks follow the principal moments, which exceed those along the bars by this. */
    private static double twistShare(Moments m) {
        double half = Math.abs(m.mx() - m.my()) / 2;
        return Math.sqrt(half * half + m.mxy() * m.mxy()) - half;
    }

    private static double along(Moments m, Axis axis) {
        return axis == Axis.X ? m.mx() : m.my();
    }

    /** EI of a strip that is free to curve sideways. */
    private static double gross(PlateStiffness s, Axis axis) {
        return axis == Axis.X ? s.d11() - s.d12() * s.d12() / s.d22() : s.d22() - s.d12() * s.d12() / s.d11();
    }

    /** Prepares each of a panel's sections once. */
    private static final class Laws {
        private final Panel panel;
        private final Flexibility flexibility;
        private final Map<CrossSection, ServiceRules.Curvature> byValue = new HashMap<>();
        private final IdentityHashMap<CrossSection, ServiceRules.Curvature> byIdentity = new IdentityHashMap<>();

        Laws(Panel panel, Flexibility flexibility) {
            this.panel = panel;
            this.flexibility = flexibility;
        }

        ServiceRules.Curvature at(Layer layer, Coordinate place) {
            CrossSection section = flexibility.sections().at(panel, layer, place);
            ServiceRules.Curvature law = byIdentity.get(section);
            if (law == null) {
                law = byValue.computeIfAbsent(section, flexibility.rules()::curvature);
                byIdentity.put(section, law);
            }
            return law;
        }
    }
}
