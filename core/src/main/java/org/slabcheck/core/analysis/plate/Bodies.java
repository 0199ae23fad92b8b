package org.slabcheck.core.analysis.plate;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.slabcheck.core.analysis.mesh.Edge;
import org.slabcheck.core.analysis.mesh.Mesh;
import org.slabcheck.core.plan.Groups;

/**
 * What moves independently: each free node, and each rigid patch with all its nodes. Nodes that nothing joins to the
 * plate belong to no body.
 */
final class Bodies {
    static final int NONE = -1;

    private final Mesh mesh;
    private final int[] bodyOfNode;
    private final int[] bodyOfPatch;
    private final int[] leaders;

    Bodies(MeshedModel meshed) {
        mesh = meshed.mesh();
        Groups rigid = new Groups(mesh.nodeCount());
        int[] patchNodes = joinPatches(meshed, rigid);
        Groups connected = connect(meshed, rigid);
        BitSet withPlate = new BitSet();
        for (int t = 0; t < mesh.triangleCount(); t++) {
            withPlate.set(connected.of(mesh.node(t, 0)));
        }
        leaders = IntStream.range(0, mesh.nodeCount())
                .filter(node -> rigid.of(node) == node && withPlate.get(connected.of(node)))
                .toArray();
        bodyOfNode = IntStream.range(0, mesh.nodeCount())
                .map(node -> Math.max(NONE, Arrays.binarySearch(leaders, rigid.of(node))))
                .toArray();
        bodyOfPatch = Arrays.stream(patchNodes)
                .map(node -> node == NONE ? NONE : bodyOfNode[node])
                .toArray();
    }

    int count() {
        return leaders.length;
    }

    int ofNode(int node) {
        return bodyOfNode[node];
    }

    int ofPatch(int patch) {
        return bodyOfPatch[patch];
    }

    int[] ofNodes(int... nodes) {
        int[] found = new int[nodes.length];
        Arrays.setAll(found, i -> bodyOfNode[nodes[i]]);
        return found;
    }

    /** The point whose deflection and rotations are the body's unknowns. */
    Coordinate origin(int body) {
        return mesh.at(leaders[body]);
    }

    boolean isRigid(int triangle) {
        int body = bodyOfNode[mesh.node(triangle, 0)];
        return body == bodyOfNode[mesh.node(triangle, 1)] && body == bodyOfNode[mesh.node(triangle, 2)];
    }

    /** The deflection at a point of a body, as factors on the body's three unknowns. */
    double[] deflectionAt(int body, Coordinate point) {
        Coordinate origin = origin(body);
        return new double[] {1, origin.x - point.x, origin.y - point.y};
    }

    /** From a force on each node to the forces and moments on the bodies. */
    double[] forces(double[] nodal) {
        double[] forces = new double[3 * count()];
        for (int node = 0; node < nodal.length; node++) {
            if (nodal[node] != 0) {
                int body = bodyOfNode[node];
                forces[3 * body] += nodal[node];
                forces[3 * body + 1] += nodal[node] * (mesh.x(leaders[body]) - mesh.x(node));
                forces[3 * body + 2] += nodal[node] * (mesh.y(leaders[body]) - mesh.y(node));
            }
        }
        return forces;
    }

    /** From the bodies' unknowns to the nodes'. */
    double[] atNodes(double[] unknowns) {
        double[] displacements = new double[3 * mesh.nodeCount()];
        for (int node = 0; node < mesh.nodeCount(); node++) {
            int body = bodyOfNode[node];
            if (body != NONE) {
                displacements[3 * node] = unknowns[3 * body]
                        + unknowns[3 * body + 1] * (mesh.x(leaders[body]) - mesh.x(node))
                        + unknowns[3 * body + 2] * (mesh.y(leaders[body]) - mesh.y(node));
                displacements[3 * node + 1] = unknowns[3 * body + 1];
                displacements[3 * node + 2] = unknowns[3 * body + 2];
            }
        }
        return displacements;
    }

    /** Turns an element's matrix in its nodes' unknowns into one in their bodies' unknowns. */
    double[][] link(int[] nodes, double[][] stiffness) {
        boolean free = true;
        for (int node : nodes) {
            free &= leaders[bodyOfNode[node]] == node;
        }
        if (free) {
            return stiffness;
        }
        double[][] links = Dense.zeros(stiffness.length, stiffness.length);
        for (int i = 0; i < nodes.length; i++) {
            System.arraycopy(deflectionAt(bodyOfNode[nodes[i]], mesh.at(nodes[i])), 0, links[3 * i], 3 * i, 3);
            links[3 * i + 1][3 * i + 1] = 1;
            links[3 * i + 2][3 * i + 2] = 1;
        }
        double[][] linked = Dense.zeros(stiffness.length, stiffness.length);
        Dense.addProduct(linked, links, stiffness, 1);
        return linked;
    }

    /** Returns one node of each patch. */
    private int[] joinPatches(MeshedModel meshed, Groups rigid) {
        List<PlateModel.Patch> patches = meshed.model().patches();
        int[] first = new int[patches.size()];
        for (int p = 0; p < first.length; p++) {
            List<Edge> outline = meshed.patchEdges(p);
            first[p] = outline.isEmpty() ? NONE : outline.get(0).from();
            for (Edge edge : outline) {
                rigid.join(first[p], edge.from());
                rigid.join(first[p], edge.to());
            }
            Geometry area = patches.get(p).area();

            if (first[p] != NONE) {
                joinWithin(area, rigid, first[p]);
            }
        }
        return first;
    }

    private void joinWithin(Geometry area, Groups rigid, int leader) {
        Envelope bounds = area.getEnvelopeInternal();
        for (int node = 0; node < mesh.nodeCount(); node++) {
            if (bounds.covers(mesh.x(node), mesh.y(node))
                    && rigid.of(node) != rigid.of(leader)
                    && SimplePointInAreaLocator.isContained(mesh.at(node), area)) {
                rigid.join(leader, node);
            }
        }
    }

    private Groups connect(MeshedModel meshed, Groups rigid) {
        Groups connected = new Groups(mesh.nodeCount());
        for (int node = 0; node < mesh.nodeCount(); node++) {
            connected.join(node, rigid.of(node));
        }
        for (int t = 0; t < mesh.triangleCount(); t++) {
            connected.join(mesh.node(t, 0), mesh.node(t, 1));
            connected.join(mesh.node(t, 0), mesh.node(t, 2));
        }
        for (int beam = 0; beam < meshed.model().beams().size(); beam++) {
            meshed.beamEdges(beam).forEach(edge -> connected.join(edge.from(), edge.to()));
        }
        return connected;
    }
}
