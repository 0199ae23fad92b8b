package org.slabcheck.revision;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.bimserver.shared.exceptions.ServiceException;
import org.slabcheck.core.floor.ElementRef;
import org.slabcheck.core.plan.Point3;
import org.slabcheck.ifc.model.IfcModel;
import org.slabcheck.ifc.shape.Meshes;

/**
 * The triangles that the server's render engine made at check-in. The pipeline asks only for elements whose shapes it
 * cannot evaluate, so each is fetched by itself.
 */
final class StoredMeshes implements Meshes {
    private static final String QUERY = """
            {"oids": [%s], "include": {"type": "IfcProduct", "field": "geometry",
              "include": {"type": "GeometryInfo", "field": "data",
                "include": {"type": "GeometryData", "fields": ["indices", "vertices"]}}}}""";

    private final Merge merge;
    private final Map<Part, Double> metresByPart = new HashMap<>();

    StoredMeshes(Merge merge) {
        this.merge = merge;
    }

    /** One at a time, as BIMserver's client demands. */
    @Override
    public synchronized List<Point3> of(ElementRef element) {
        Merge.Origin origin = merge.origin(element.id());
        Part part = origin.part();
        // BIMserver marks a result revision by its settings of the day, and not by what that revision has kept.
        if (!part.revision().isHasGeometry()
                && !Names.isResultRevision(part.revision().getComment())) {
            return List.of();
        }
        try {
            long oid = part.elements().oid(origin.entity());
            Map<Long, StoredObject> objects =
                    part.stored().query((ObjectNode) Json.MAPPER.readTree(QUERY.formatted(oid))).stream()
                            .collect(Collectors.toMap(StoredObject::oid, object -> object, (first, same) -> first));
            double metres = metresByPart.computeIfAbsent(
                    part, each -> IfcModel.of(each.file()).units().metres());
            return triangles(objects, oid, metres);
        } catch (ServiceException | IOException e) {
            // Going on without the mesh would give other results than the next run.
            throw new IllegalStateException(e);
        }
    }

    /** Vertices are in the element's own axes and the model's unit. The matrix is by columns. */
    private static List<Point3> triangles(Map<Long, StoredObject> objects, long product, double metres) {
        Optional<StoredObject> info = follow(objects, Optional.ofNullable(objects.get(product)), "geometry");
        Optional<StoredObject> data = follow(objects, info, "data");
        DoubleBuffer matrix = bytes(info, "transformation").asDoubleBuffer();
        DoubleBuffer vertices = bytes(follow(objects, data, "vertices"), "data").asDoubleBuffer();
        IntBuffer indices = bytes(follow(objects, data, "indices"), "data").asIntBuffer();
        if (matrix.limit() != 16 || indices.limit() % 3 != 0) {
            return List.of();
        }
        List<Point3> corners = new ArrayList<>();
        while (indices.hasRemaining()) {
            int vertex = indices.get();
            if (vertex < 0 || vertex >= vertices.limit() / 3) {
                return List.of();
            }
            double[] world = new double[3];
            for (int row = 0; row < 3; row++) {
                world[row] = matrix.get(12 + row);
                for (int column = 0; column < 3; column++) {
                    world[row] += matrix.get(4 * column + row) * vertices.get(3 * vertex + column);
                }
            }
            corners.add(new Point3(metres * world[0], metres * world[1], metres * world[2]));
        }
        return corners;
    }

    private static Optional<StoredObject> follow(
            Map<Long, StoredObject> objects, Optional<StoredObject> from, String attribute) {
        return from.flatMap(object -> object.references(attribute).stream().findFirst())
                .map(objects::get);
    }

    private static ByteBuffer bytes(Optional<StoredObject> holder, String attribute) {
        String base64 = holder.map(object -> object.text(attribute)).orElse("");
        return ByteBuffer.wrap(Base64.getDecoder().decode(base64)).order(ByteOrder.LITTLE_ENDIAN);
    }
}
