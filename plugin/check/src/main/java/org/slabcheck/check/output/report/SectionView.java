package org.slabcheck.check.output.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.operation.distance.DistanceOp;
import org.slabcheck.core.result.SectionDrawing;
import org.slabcheck.core.text.Language;

/** A cross-section to scale, with its depth and width, and a numbered callout for each label. */
final class SectionView {
    private static final long WIDTH = 2000;
    private static final long MARGIN = 210;
    private static final long CALLOUT_RISE = 110;

    /** A leader ends this far inside an area, so that it is not taken to point at a neighbour. */
    private static final double EDGE_MM = 15;

    private SectionView() {}

    static Optional<View> of(SectionDrawing drawing, Language language) {
        List<SectionDrawing.Part> parts =
                drawing.parts().stream().filter(part -> !part.shape().isEmpty()).toList();
        if (parts.isEmpty()) {
            return Optional.empty();
        }
        Envelope extent = new Envelope();
        parts.forEach(part -> extent.expandToInclude(part.shape().getEnvelopeInternal()));
        Viewport viewport = new Viewport(extent, WIDTH, 1150, MARGIN);
        Map<String, List<Geometry>> labelled = new LinkedHashMap<>();
        List<View> shapes = new ArrayList<>();
        for (SectionDrawing.Part part : parts) {
            String label = Markup.unit(part.label().in(language));
            if (!label.isBlank()) {
                labelled.computeIfAbsent(label, unused -> new ArrayList<>()).add(part.shape());
            }
            String kind = part.fill() + (part.shape().getDimension() == 2 ? "" : " stroke");
            shapes.add(new View().with("kind", kind).with("d", viewport.path(part.shape())));
        }
        long left = viewport.x(extent.getMinX());
        long top = viewport.y(extent.getMaxY());
        long right = viewport.x(extent.getMaxX());
        long bottom = viewport.y(extent.getMinY());
        List<View> callouts = new ArrayList<>();
        labelled.forEach((label, owners) -> {
            double x = extent.getMinX() + extent.getWidth() * (callouts.size() + 0.38) / labelled.size();
            Coordinate anchor = anchor(owners, x);
            callouts.add(viewport.at(anchor.x, anchor.y)
                    .with("ringX", viewport.x(x))
                    .with("ringY", top - CALLOUT_RISE)
                    .with("number", (char) ('a' + callouts.size() % 26))
                    .with("label", label));
        });
        String dimensions = "M" + (left - 75) + " " + top + "h50m-25 0V" + bottom + "m-25 0h50M" + left + " "
                + (bottom + 35) + "v50m0 -25H" + right + "m0 -25v50";
        return Optional.of(new View()
                .with("title", drawing.title())
                .with("height", viewport.height() - 30)
                .with("parts", shapes)
                .with("callouts", callouts)
                .with("dimensions", dimensions)
                .with("depthX", left - 80)
                .with("depthY", (top + bottom) / 2)
                .with("depth", Math.round(extent.getHeight()))
                .with("breadthY", bottom + 135)
                .with("breadth", Math.round(extent.getWidth())));
    }

    /** A point of the shapes that is near the callout, so that leaders do not cross. */
    private static Coordinate anchor(List<Geometry> shapes, double x) {
        return shapes.stream()
                .flatMap(shape -> IntStream.range(0, shape.getNumGeometries()).mapToObj(shape::getGeometryN))
                .filter(piece -> !piece.isEmpty())
                .map(piece -> {
                    Coordinate inside = piece.getInteriorPoint().getCoordinate();
                    Point wanted = piece.getFactory().createPoint(new Coordinate(x, inside.y));
                    boolean small = piece.getEnvelopeInternal().getWidth() < 60;
                    Geometry core = small || piece.getDimension() < 2 ? piece : piece.buffer(-EDGE_MM, 1);
                    return small || core.isEmpty() ? inside : DistanceOp.nearestPoints(core, wanted)[0];
                })
                .min(Comparator.comparingDouble(point -> Math.abs(point.x - x)))
                .orElseThrow();
    }
}
