package org.slabcheck.core.section;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * The layer method for any stack of widths and materials, bent with its top in compression. Plane sections stay
 * plane, bond is perfect, the bands take no tension and the reinforcement no compression. Units are N and mm.
 *
 * @param crushingStrain the strain of the compressed face at which the section fails
 */
public record LayeredSection(List<Part> parts, List<Reinforcement> reinforcement, double crushingStrain) {
    /** In each band's compressed depth. The error is under 0.01 %. */
    private static final int LAYERS = 100;

    /** The bands of one material. */
    public record Part(Stack shape, StressLaw law) {}

    /**
     * One level of bars or textile.
     *
     * @param ruptureStrain infinite for steel
     */
    public record Reinforcement(double areaMm2, double heightMm, StressLaw law, double ruptureStrain) {}

    /**
     * A state of equilibrium.
     *
     * @param axisDepthMm from the compressed face
     * @param strain that of the reinforcement furthest from the compressed face, as is {@code stressMpa}
     */
    public record State(double axisDepthMm, double faceStrain, double strain, double stressMpa, double momentNmm) {
        public double curvaturePerMm() {
            return faceStrain / axisDepthMm;
        }
    }

    /** The section upside down, for hogging. */
    public LayeredSection flipped() {
        double depth = depthMm();
        return new LayeredSection(
                parts.stream()
                        .map(part -> new Part(part.shape.flipped(depth), part.law))
                        .toList(),
                reinforcement.stream()
                        .map(bars ->
                                new Reinforcement(bars.areaMm2, depth - bars.heightMm, bars.law, bars.ruptureStrain))
                        .toList(),
                crushingStrain);
    }

    /** Where the face crushes or the first reinforcement ruptures, whichever comes first. */
    public State ultimate() {
        return balance(this::limitingFaceStrain);
    }

    /** The cracked section at equal steps of curvature, the last being {@link #ultimate}. */
    public List<State> curve(int steps) {
        State ultimate = ultimate();
        List<State> states = new ArrayList<>();
        for (int step = 1; step < steps; step++) {
            double curvature = ultimate.curvaturePerMm() * step / steps;
            states.add(balance(axis -> curvature * axis));
        }
        states.add(ultimate);
        return states;
    }

    private double depthMm() {
        return parts.stream().mapToDouble(part -> part.shape.top()).max().orElseThrow();
    }

    private double limitingFaceStrain(double axisDepth) {
        double strain = crushingStrain;
        for (Reinforcement bars : reinforcement) {
            double lever = depthMm() - bars.heightMm - axisDepth;
            if (lever > 0) {
                strain = Math.min(strain, bars.ruptureStrain * axisDepth / lever);
            }
        }
        return strain;
    }

    private State balance(DoubleUnaryOperator faceStrainAt) {
        Reinforcement lowest = Collections.min(reinforcement, Comparator.comparingDouble(Reinforcement::heightMm));
        double d = depthMm() - lowest.heightMm;
        double c = Bisection.root(0, d, trial -> resultant(trial, faceStrainAt.applyAsDouble(trial)).compression);
        double face = faceStrainAt.applyAsDouble(c);
        double strain = face * (d - c) / c;
        return new State(c, face, strain, lowest.law.stressMpa(strain), resultant(c, face).moment);
    }

    /** The net force, and the moment about the neutral axis. */
    private record Resultant(double compression, double moment) {}

    private Resultant resultant(double axisDepth, double faceStrain) {
        double axis = depthMm() - axisDepth;
        double curvature = faceStrain / axisDepth;
        double force = 0;
        double moment = 0;
        for (Part part : parts) {
            for (Band band : part.shape.above(axis).bands()) {
                double thickness = (band.topMm() - band.bottomMm()) / LAYERS;
                for (int i = 0; i < LAYERS && thickness > 0; i++) {
                    double low = band.bottomMm() + i * thickness - axis;
                    double stress =
                            (part.law.stressMpa(curvature * low) + part.law.stressMpa(curvature * (low + thickness)))
                                    / 2;
                    double layer = thickness * band.widthAt(axis + low + thickness / 2) * stress;
                    force += layer;
                    moment += layer * (low + thickness / 2);
                }
            }
        }
        for (Reinforcement bars : reinforcement) {
            double lever = Math.max(0, axis - bars.heightMm);
            double tension = bars.areaMm2 * bars.law.stressMpa(curvature * lever);
            force -= tension;
            moment += tension * lever;
        }
        return new Resultant(force, moment);
    }
}
