package org.slabcheck.core.analysis.mesh;

/**
 * How fine a mesh is, in metres.
 *
 * @param general the side of most triangles
 * @param fine their side at singular points
 * @param snap corners and lines nearer than this are taken as one
 */
public record MeshSize(double general, double fine, double snap) {
    public MeshSize scaled(double factor) {
        return new MeshSize(general * factor, fine * factor, snap);
    }
}
