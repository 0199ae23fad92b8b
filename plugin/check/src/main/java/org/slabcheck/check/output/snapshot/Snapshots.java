package org.slabcheck.check.output.snapshot;

import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.slabcheck.core.floor.SupportKind;
import org.slabcheck.core.result.Check;
import org.slabcheck.core.result.SlabGeometry;
import org.slabcheck.core.result.SlabResult;
import org.slabcheck.core.result.Status;
import org.slabcheck.core.result.SupportResult;
import org.slabcheck.core.text.Numbers;

/** Draws the slabs of one model, each among its neighbours. The lettering is codes and figures, in no language. */
public final class Snapshots {
    /** Slabs whose tops are this close count as one level. */
    private static final double LEVEL_M = 0.6;

    private static final int INSET = 16;
    private static final int LONGEST_SCALE_BAR = 160;

    static {
        // Otherwise Java 2D opens whatever display the environment names, and fails if that is gone.
        System.getProperties().putIfAbsent("java.awt.headless", "true");
    }

    private final List<SlabResult> slabs;
    private final PalettePng encoder = new PalettePng();

    public Snapshots(List<SlabResult> slabs) {
        this.slabs = slabs;
    }

    /** A square PNG. {@code utilisation} is empty if no check ran. */
    public byte[] png(SlabResult slab, String utilisation) throws IOException {
        Optional<Geometry> plan = slab.geometry().map(SlabGeometry::plan).filter(shape -> !shape.isEmpty());
        List<Geometry> neighbours = neighbours(slab);
        Envelope subject = new Envelope();
        plan.map(List::of).orElse(neighbours).forEach(shape -> subject.expandToInclude(shape.getEnvelopeInternal()));
        try (Sheet sheet = new Sheet(subject)) {
            neighbours.stream().filter(sheet::shows).forEach(other -> sheet.area(other, Ink.NEIGHBOUR, Ink.GREY, 1));
            plan.ifPresent(shape -> sheet.fill(sheet.shape(shape), tint(slab.status())));
            supports(sheet, slab.supports());
            if (plan.isPresent()) {
                sheet.draw(sheet.shape(plan.get()), slab.status() == Status.FAIL ? Ink.RED : Ink.DARK, 2);
            } else {
                sheet.write("?", Sheet.SIZE / 2.0 - 40, Sheet.SIZE / 2.0 + 60, 120, Ink.DARK);
            }
            slab.checks().stream().filter(check -> !check.holds()).forEach(check -> spot(sheet, check, 7));
            slab.governing().ifPresent(check -> spot(sheet, check, 15));
            head(sheet, slab, utilisation);
            sheet.fill(new Rectangle2D.Double(0, Sheet.SIZE - Sheet.BAND, Sheet.SIZE, Sheet.BAND), Ink.PAPER);
            if (!subject.isNull()) {
                scaleBar(sheet);
            }
            slab.findings().ifPresent(findings -> xAxis(sheet, Math.toRadians(findings.xAxisDeg())));
            return encoder.encode(sheet.image());
        }
    }

    /** Finishes and other things out of scope are left out: they would cover the holes of the floor. */
    private List<Geometry> neighbours(SlabResult slab) {
        List<Geometry> plans = new ArrayList<>();
        for (SlabResult other : slabs) {
            if (!other.element().equals(slab.element()) && other.status() != Status.OUT_OF_SCOPE) {
                other.geometry()
                        .filter(body -> slab.geometry()
                                .map(own -> Math.abs(own.topM() - body.topM()) <= LEVEL_M)
                                .orElseGet(() -> other.storey().equals(slab.storey())))
                        .ifPresent(body -> plans.add(body.plan()));
            }
        }
        return plans;
    }

    private static Ink tint(Status status) {
        return switch (status) {
            case FAIL -> Ink.PALE_RED;
            case PROVISIONAL -> Ink.PALE_AMBER;
            default -> Ink.PALE_BLUE;
        };
    }

    /** Beams go first, because walls and columns stand under their ends. */
    private static void supports(Sheet sheet, List<SupportResult> supports) {
        supports.stream()
                .filter(support -> support.kind() == SupportKind.BEAM)
                .forEach(beam -> sheet.area(beam.plan(), Ink.GREY, Ink.GREY, 1));
        supports.stream()
                .filter(support -> support.kind() != SupportKind.BEAM)
                .forEach(upright -> sheet.area(upright.plan(), Ink.DARK, Ink.DARK, 1));
    }

    private static void spot(Sheet sheet, Check check, double radius) {
        Point2D at = sheet.pixel(check.at().x(), check.at().y());
        Ink ink = check.holds() ? Ink.DARK : Ink.RED;
        Ellipse2D ring = new Ellipse2D.Double(at.getX() - radius, at.getY() - radius, 2 * radius, 2 * radius);
        sheet.draw(ring, Ink.PAPER, 7);
        sheet.draw(ring, ink, 3.5);
        sheet.fill(new Ellipse2D.Double(at.getX() - 3, at.getY() - 3, 6, 6), ink);
    }

    private static void head(Sheet sheet, SlabResult slab, String utilisation) {
        boolean fails = slab.status() == Status.FAIL;
        Ink ink = fails ? Ink.PAPER : Ink.DARK;
        sheet.fill(new Rectangle2D.Double(0, 0, Sheet.SIZE, Sheet.BAND), fails ? Ink.RED : tint(slab.status()));
        String verdict = slab.status().name() + " " + utilisation;
        sheet.write(verdict, INSET, 33, 18, ink);
        slab.governing().ifPresent(check -> {
            String id = check.id().toUpperCase(Locale.ROOT);
            double room = Sheet.SIZE - 3 * INSET - Lettering.width(verdict, 18);
            double height = Math.max(1, Math.min(12, room / Lettering.width(id, 1)));
            sheet.write(id, Sheet.SIZE - INSET - Lettering.width(id, height), 30, height, ink);
        });
    }

    /** The longest of 1, 2 or 5 times a power of ten that fits. */
    private static void scaleBar(Sheet sheet) {
        double most = LONGEST_SCALE_BAR / sheet.pixelsPerM();
        double power = Math.pow(10, Math.floor(Math.log10(most)));
        double metres = power * (most >= 5 * power ? 5 : most >= 2 * power ? 2 : 1);
        double end = INSET + metres * sheet.pixelsPerM();
        double y = Sheet.SIZE - Sheet.BAND / 2.0;
        sheet.draw(new Line2D.Double(INSET, y, end, y), Ink.DARK, 2);
        sheet.draw(new Line2D.Double(INSET, y - 5, INSET, y + 5), Ink.DARK, 2);
        sheet.draw(new Line2D.Double(end, y - 5, end, y + 5), Ink.DARK, 2);
        sheet.write(Numbers.brief(metres) + " m", end + 10, y + 6, 12, Ink.DARK);
    }

    /** An arrow along the direction that check ids and bars call X. */
    private static void xAxis(Sheet sheet, double radians) {
        double x = Sheet.SIZE - 60;
        double y = Sheet.SIZE - Sheet.BAND / 2.0;
        Point2D tip = towards(new Point2D.Double(x, y), radians, 18);
        sheet.draw(new Line2D.Double(tip, towards(tip, radians, -36)), Ink.DARK, 2);
        sheet.draw(new Line2D.Double(tip, towards(tip, radians + 0.45, -10)), Ink.DARK, 2);
        sheet.draw(new Line2D.Double(tip, towards(tip, radians - 0.45, -10)), Ink.DARK, 2);
        sheet.write("X", x + 30, y + 6, 12, Ink.DARK);
    }

    private static Point2D towards(Point2D from, double radians, double pixels) {
        return new Point2D.Double(from.getX() + pixels * Math.cos(radians), from.getY() - pixels * Math.sin(radians));
    }
}
