package org.slabcheck.core.analysis.plate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.slabcheck.core.analysis.AnalysisException;
import org.slabcheck.core.analysis.mesh.Edge;
import org.slabcheck.core.analysis.mesh.Locator;
import org.slabcheck.core.analysis.mesh.Mesh;
import org.slabcheck.core.analysis.solve.SparseSystem;
import org.slabcheck.core.text.Catalog;

/** A plate that has been meshed, assembled and factorised, ready for any number of load cases. Not for several threads. */
public final class PlateAnalysis {
    private static final Catalog TEXT = Catalog.of(PlateAnalysis.class);
    private static final double BALANCE = 1e-3;

    private final MeshedModel meshed;
    private final Mesh mesh;
    private final Locator locator;
    private final NodalLoads nodalLoads;
    private final Bodies bodies;
    private final Restraints restraints;

    private final Recovery recovery;
    private final SparseSystem system;

    /** Throws {@link AnalysisException} if the plate cannot be meshed or does not stand. */
    public PlateAnalysis(PlateModel model) {
        meshed = MeshedModel.of(model);
        mesh = meshed.mesh();
        locator = new Locator(mesh);
        nodalLoads = new NodalLoads(meshed, locator);
        bodies = new Bodies(meshed);
        restraints = new Restraints(meshed, bodies);
        restraints.requireStable();

        recovery = new Recovery(mesh);
        system = assemble();
        if (!system.factorise()) {
            throw new AnalysisException(TEXT.text("mechanism"));
        }
    }

    public Mesh mesh() {
        return mesh;
    }

    public Locator locator() {
        return locator;
    }

    /** Whether a triangle lies in a rigid patch, where the plate has no moments of its own. */
    public boolean isRigid(int triangle) {
        return bodies.isRigid(triangle);
    }

    /** Throws {@link AnalysisException} unless the reactions equal the loads to 0.1 %. */
    public PlateSolution solve(List<PlateLoad> loads) {
        return solveAll(List.of(nodalForces(loads))).get(0);
    }

    /** The same for several load cases, which is quicker than one by one. */
    public List<PlateSolution> solveAll(List<NodalForces> cases) {
        List<double[]> unknowns = system.solve(
                cases.stream().map(each -> bodies.forces(each.kn())).toList());
        return IntStream.range(0, cases.size())
                .mapToObj(i -> solution(cases.get(i), unknowns.get(i)))
                .toList();
    }

    private PlateSolution solution(NodalForces load, double[] unknowns) {
        double[] reactions = restraints.reactions(unknowns);
        double scale = 0;
        for (double force : load.kn()) {
            scale += Math.abs(force);
        }
        double reaction = Restraints.total(reactions);
        if (!(Math.abs(reaction - load.totalKn()) <= BALANCE * scale)) {
            throw new AnalysisException(TEXT.text("unbalanced", reaction, load.totalKn()));
        }
        return new PlateSolution(this, bodies.atNodes(unknowns), load.totalKn(), reactions);
    }

    public NodalForces nodalForces(List<PlateLoad> loads) {
        return new NodalForces(
                nodalLoads.of(loads),
                loads.stream().mapToDouble(PlateLoad::totalKn).sum());
    }

    /** The nodes on lines that bear, on beams and round patches. */
    public BitSet supportedNodes() {
        List<Edge> edges = new ArrayList<>();
        for (int i = 0; i < model().lines().size(); i++) {
            if (model().lines().get(i).fixity() != PlateModel.Fixity.GUIDED) {
                edges.addAll(meshed.lineEdges(i));
            }
        }
        IntStream.range(0, model().beams().size()).forEach(beam -> edges.addAll(meshed.beamEdges(beam)));
        IntStream.range(0, model().patches().size()).forEach(patch -> edges.addAll(meshed.patchEdges(patch)));
        BitSet nodes = new BitSet();
        for (Edge edge : edges) {
            nodes.set(edge.from());
            nodes.set(edge.to());
        }
        return nodes;
    }

    PlateModel model() {
        return meshed.model();
    }

    Recovery recovery() {
        return recovery;
    }

    private SparseSystem assemble() {
        List<int[]> coupled = new ArrayList<>();
        for (int t = 0; t < mesh.triangleCount(); t++) {
            coupled.add(bodies.ofNodes(mesh.nodes(t)));
        }
        List<PlateModel.Beam> beams = meshed.model().beams();
        for (int beam = 0; beam < beams.size(); beam++) {
            flexibleEdges(beam).forEach(edge -> coupled.add(bodies.ofNodes(edge.from(), edge.to())));
        }
        double[] x = new double[bodies.count()];
        double[] y = new double[bodies.count()];
        Arrays.setAll(x, body -> bodies.origin(body).x);
        Arrays.setAll(y, body -> bodies.origin(body).y);
        SparseSystem assembled = new SparseSystem(coupled, x, y);
        List<PlateTriangle> elements = model().zones().stream()
                .map(zone -> new PlateTriangle(zone.stiffness()))
                .toList();
        for (int t = 0; t < mesh.triangleCount(); t++) {
            if (!bodies.isRigid(t)) {
                PlateTriangle element = elements.get(mesh.zone(t));
                element.moveTo(mesh, t);
                double[][] stiffness = element.stiffness();
                recovery.add(t, element, stiffness);
                assembled.add(coupled.get(t), bodies.link(mesh.nodes(t), stiffness));
            }
        }
        for (int beam = 0; beam < beams.size(); beam++) {
            for (Edge edge : flexibleEdges(beam)) {
                int[] ends = {edge.from(), edge.to()};
                double[][] k = beams.get(beam).stiffness().matrix(mesh.at(edge.from()), mesh.at(edge.to()));
                assembled.add(bodies.ofNodes(ends), bodies.link(ends, k));
            }
        }
        restraints.addTo(assembled);
        return assembled;
    }

    private List<Edge> flexibleEdges(int beam) {
        return meshed.beamEdges(beam).stream()
                .filter(edge -> bodies.ofNode(edge.from()) != bodies.ofNode(edge.to()))
                .toList();
    }
}
