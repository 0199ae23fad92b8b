package org.slabcheck.check.output.snapshot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import org.locationtech.jts.awt.ShapeWriter;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.slabcheck.core.plan.Plan;

/** A square image with a window on to the plan, north up, between a band at its head and one at its foot. */
final class Sheet implements AutoCloseable {
    static final int SIZE = 640;
    static final int BAND = 48;

    /** The share of the window that the subject fills. The rest shows what is around it. */
    private static final double FILL = 0.78;

    private static final double LEAST_EXTENT_M = 1;

    private final BufferedImage image = new BufferedImage(SIZE, SIZE, BufferedImage.TYPE_INT_RGB);
    private final Graphics2D pen = image.createGraphics();
    private final Coordinate centre;
    private final double pixelsPerM;

    Sheet(Envelope subject) {
        centre = subject.isNull() ? new Coordinate() : subject.centre();
        double across = SIZE / Math.max(subject.getWidth(), LEAST_EXTENT_M);
        double up = (SIZE - 2 * BAND) / Math.max(subject.getHeight(), LEAST_EXTENT_M);
        pixelsPerM = FILL * Math.min(across, up);
        fill(new Rectangle2D.Double(0, 0, SIZE, SIZE), Ink.PAPER);
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    }

    double pixelsPerM() {
        return pixelsPerM;
    }

    boolean shows(Geometry plan) {
        Envelope window = new Envelope(centre);
        window.expandBy(SIZE / 2.0 / pixelsPerM);
        return window.intersects(plan.getEnvelopeInternal());
    }

    /** Subtracts the centre in doubles, so that a site far from the origin is drawn as sharply as any. */
    Point2D pixel(double x, double y) {
        return new Point2D.Double(SIZE / 2.0 + (x - centre.x) * pixelsPerM, SIZE / 2.0 - (y - centre.y) * pixelsPerM);
    }

    /** Fills a plan shape, leaving its holes open, and draws its edges. */
    void area(Geometry plan, Ink inside, Ink edge, double edgeWidth) {
        Shape shape = shape(plan);
        fill(shape, inside);
        draw(shape, edge, edgeWidth);
    }

    Shape shape(Geometry plan) {
        Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
        ShapeWriter writer = new ShapeWriter((world, pixel) -> pixel.setLocation(pixel(world.x, world.y)));
        Plan.polygons(plan).forEach(polygon -> path.append(writer.toShape(polygon), false));
        return path;
    }

    void fill(Shape shape, Ink ink) {
        pen.setColor(new Color(ink.rgb));
        pen.fill(shape);
    }

    void draw(Shape shape, Ink ink, double width) {
        pen.setColor(new Color(ink.rgb));
        pen.setStroke(new BasicStroke((float) width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        pen.draw(shape);
    }

    void write(String line, double x, double y, double height, Ink ink) {
        draw(Lettering.of(line, x, y, height), ink, height / 7);
    }

    BufferedImage image() {
        return image;
    }

    @Override
    public void close() {
        pen.dispose();
    }
}
