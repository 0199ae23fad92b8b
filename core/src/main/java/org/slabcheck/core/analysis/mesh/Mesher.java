package org.slabcheck.core.analysis.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.slabcheck.core.analysis.AnalysisException;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.text.Catalog;
import org.tinfour.common.IConstraint;
import org.tinfour.common.LinearConstraint;
import org.tinfour.common.Vertex;
import org.tinfour.standard.IncrementalTin;
import org.tinfour.utils.TriangleCollector;

/** Makes a constrained Delaunay mesh of areas, whose edges follow their outlines and any further features. */
public final class Mesher {
    private static final Catalog TEXT = Catalog.of(Mesher.class);
    private static final int MOST_NODES = 400_000;

    private final List<Coordinate> nodes = new ArrayList<>();
    private final Map<Coordinate, Integer> numbers = new HashMap<>();
    private final List<List<Edge>> edgesOfFeature = new ArrayList<>();
    private final List<int[]> chains = new ArrayList<>();
    private final Set<Edge> followed = new HashSet<>();

    private Mesher() {}

    /**
     * Meshes the areas.
     *
     * @param areas must not overlap
     * @param features lines, outlines and single points, which may reach beyond the areas
     * @param singular where the mesh is finest
     */
    public static Mesh mesh(List<Geometry> areas, List<Geometry> features, List<Coordinate> singular, MeshSize size) {
        return new Mesher().run(areas, features, new SizeField(size, singular));
    }

    private Mesh run(List<Geometry> areas, List<Geometry> features, SizeField sizes) {
        Geometry whole = Plan.union(areas);
        double side = sizes.size().general();
        requireAtMost(whole.getEnvelopeInternal().getArea() / (side * side) / 20 + whole.getLength() / side);
        // Features come first so that, where lines are snapped together, the supports keep their place.
        List<Geometry> all = Stream.concat(features.stream(), areas.stream()).toList();
        all.forEach(feature -> edgesOfFeature.add(new ArrayList<>()));
        Linework lines = new Linework(all, sizes.size().snap());
        lines.pieces().forEach((piece, owners) -> follow(sizes.divide(piece), owners));
        List<LineSegment> obstacles = new ArrayList<>(lines.pieces().keySet());
        lines.points().forEach((feature, point) -> {
            edgesOfFeature.get(feature).add(new Edge(number(point), number(point)));
            obstacles.add(new LineSegment(point, point));
        });
        int fixed = nodes.size();
        nodes.addAll(Lattice.fill(whole, obstacles, sizes));
        requireAtMost(nodes.size());

        Triangles kept = new Triangles(nodes, triangulate(sizes.size()), followed).within(areas);
        kept.smooth(fixed);
        return new Mesh(nodes, kept, edgesOfFeature.subList(0, features.size()));
    }

    private static void requireAtMost(double nodeCount) {
        if (nodeCount > MOST_NODES) {
            throw new AnalysisException(TEXT.text("tooLarge", MOST_NODES));
        }
    }

    private void follow(List<Coordinate> points, Set<Integer> owners) {
        int[] chain = points.stream().mapToInt(this::number).toArray();
        chains.add(chain);
        for (int i = 1; i < chain.length; i++) {
            Edge edge = Edge.between(chain[i - 1], chain[i]);
            followed.add(edge);
            owners.forEach(owner -> edgesOfFeature.get(owner).add(edge));
        }
    }

    private int number(Coordinate point) {
        // Adding zero turns -0.0 into 0.0, which hashes differently.
        return numbers.computeIfAbsent(new Coordinate(point.x + 0.0, point.y + 0.0), key -> {
            nodes.add(key);
            return nodes.size() - 1;
        });
    }

    private int[] triangulate(MeshSize size) {
        // Four far corners keep straight outlines off the hull, where rounding would leave slivers.
        Envelope box = new Envelope();
        nodes.forEach(box::expandToInclude);
        box.expandBy(box.getDiameter());
        for (int i = 0; i < 4; i++) {
            nodes.add(
                    new Coordinate(i < 2 ? box.getMinX() : box.getMaxX(), i % 2 == 0 ? box.getMinY() : box.getMaxY()));
        }
        List<Vertex> vertices = IntStream.range(0, nodes.size())
                .mapToObj(i -> new Vertex(nodes.get(i).x, nodes.get(i).y, 0, i))
                .toList();
        IncrementalTin tin = new IncrementalTin(size.fine());
        for (int i = vertices.size() - 1; i >= 0; i--) {
            tin.add(vertices.get(i));
        }
        List<IConstraint> constraints = new ArrayList<>();
        for (int[] chain : chains) {
            constraints.add(new LinearConstraint(
                    Arrays.stream(chain).mapToObj(vertices::get).toList()));
        }
        tin.addConstraints(constraints, false);
        IntStream.Builder corners = IntStream.builder();
        TriangleCollector.visitTriangles(tin, triangle -> {
            for (Vertex corner : triangle) {
                corners.add(corner.getIndex());
            }
        });
        return corners.build().toArray();
    }
}
