package org.slabcheck.core.analysis.mesh;

/** Two nodes, the lower number first. A single point is an edge from its node to itself. */
public record Edge(int from, int to) {
    static Edge between(int a, int b) {
        return new Edge(Math.min(a, b), Math.max(a, b));
    }

    // Neighbouring nodes have neighbouring numbers, which the default hash would pile into few buckets.
    @Override
    public int hashCode() {
        return from * 0x9E3779B1 + to;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Edge edge && edge.from == from && edge.to == to;
    }
}
