package org.slabcheck.core.analysis.cut;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.math.Vector2D;
import org.slabcheck.core.analysis.plate.PlateSolution;

/** The forces that a plate hands to its columns and to the ends and corners of its walls, at the ultimate limit state. */
public record Concentrations(Spans spans) {
    /** Rows of samples about a perimeter, in depths from it. They even out the steps between triangles. */
    private static final double[] BAND = {-0.4, -0.2, 0, 0.2, 0.4};

    /**
     * The force on a patch under each pattern that may govern: for the most force, and for the most force and moment
     * together towards each side and corner.
     *
     * @param armM a moment is as harmful as the force that gives it over this distance
     * @return for each ultimate combination, in their order
     */
    public List<List<PlateSolution.PatchForce>> onPatch(int patch, double armM) {
        LoadCases cases = spans.cases();
        Set<Integer> patterns = new LinkedHashSet<>(List.of(LoadCases.ALL_LOADED));
        for (int i = 0; i < 9; i++) {
            int x = i % 3 - 1;
            int y = i / 3 - 1;
            patterns.add(cases.worstFor(solution -> {
                PlateSolution.PatchForce force = solution.patchForce(patch);
                return force.kn() + (x * force.firstMomentX() + y * force.firstMomentY()) / armM;
            }));
        }
        return cases.ultimate().stream()
                .map(combined -> patterns.stream()
                        .map(pattern -> new PlateSolution.PatchForce(
                                cases.value(
                                        combined,
                                        pattern,
                                        solution -> solution.patchForce(patch).kn()),
                                cases.value(
                                        combined,
                                        pattern,
                                        solution -> solution.patchForce(patch).firstMomentX()),
                                cases.value(
                                        combined,
                                        pattern,
                                        solution -> solution.patchForce(patch).firstMomentY())))
                        .toList())
                .toList();
    }

    /** The greatest force in kN that the slab carries across the lines, towards the centre and down into a support there. */
    public double across(List<LineSegment> lines, Coordinate centre, double depthM) {
        LoadCases cases = spans.cases();
        double[] flows = new double[cases.table().size()];
        double length = 0;
        double sampled = 0;
        for (LineSegment line : lines) {
            Vector2D out = Vector2D.create(line.p0, line.p1).normalize().rotateByQuarterCircle(1);
            out = out.dot(Vector2D.create(centre, line.midPoint())) < 0 ? out.negate() : out;
            int pieces = (int) Math.ceil(3 * line.getLength() / depthM);
            double step = line.getLength() / pieces;
            double[] shears = new double[2 * flows.length];
            length += line.getLength();
            for (int i = 0; i < pieces * BAND.length; i++) {
                int piece = i / BAND.length;
                Coordinate on = line.pointAlong((piece + 0.5) / pieces);
                Spans.Sample sample = spans.sample(
                        out.multiply(BAND[i % BAND.length] * depthM).translate(on));
                if (sample != null) {
                    cases.table().addShears(sample.triangle, step, shears);
                    sampled += step;
                }
            }
            double[] own = LoadCases.along(shears, out);
            Arrays.setAll(flows, i -> flows[i] + own[i]);
        }
        int pattern = cases.worstFor(flows);
        double greatest = cases.ultimate().stream()
                .mapToDouble(combined -> combined.value(pattern, flows, 0, 1))
                .max()
                .orElseThrow();
        return sampled == 0 ? 0 : Math.max(0, greatest) * length / sampled;
    }
}
