package org.slabcheck.check.output.snapshot;

import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.slabcheck.check.finding.Change;
import org.slabcheck.check.finding.Finding;
import org.slabcheck.check.finding.Terms;
import org.slabcheck.check.finding.Utilisation;
import org.slabcheck.core.floor.SupportKind;
import org.slabcheck.core.plan.Point3;
import org.slabcheck.core.result.Check;
import org.slabcheck.core.result.SlabGeometry;
import org.slabcheck.core.result.SlabResult;
import org.slabcheck.core.result.Status;
import org.slabcheck.core.result.SupportResult;
import org.slabcheck.core.text.Numbers;

/** Draws the slabs of a finding among their neighbours. The lettering is codes and figures, in no language. */
public final class Snapshots {
    /** The side of the square that a close-up shows, in metres. */
    public static final double CLOSE_UP_M = 8;

    /** Slabs whose tops are this close count as one level. */
    private static final double LEVEL_M = 0.6;

    private static final int INSET = 16;
    private static final int LONGEST_SCALE_BAR = 160;

    static {
        // Otherwise Java 2D opens whatever display the environment names, and fails if that is gone.
        System.getProperties().putIfAbsent("java.awt.headless", "true");
    }

    private Snapshots() {}

    /** A square PNG of the level that has most of the finding's slabs, or of the surroundings of {@code centre}. */
    public static byte[] png(Finding finding, List<SlabResult> model, Optional<Point3> centre) {
        List<SlabResult> slabs = busiestLevel(finding.slabs());
        List<Geometry> plans = plans(slabs);
        List<Geometry> neighbours = neighbours(slabs, model);
        Envelope subject = new Envelope();
        if (centre.isPresent()) {
            subject.expandToInclude(centre.get().x(), centre.get().y());
            subject.expandBy(CLOSE_UP_M / 2);
        } else {
            (plans.isEmpty() ? neighbours : plans)
                    .forEach(shape -> subject.expandToInclude(shape.getEnvelopeInternal()));
        }
        try (Sheet sheet = new Sheet(subject)) {
            neighbours.stream().filter(sheet::shows).forEach(other -> sheet.area(other, Ink.NEIGHBOUR, Ink.GREY, 1));
            for (SlabResult slab : slabs) {
                slab.geometry().ifPresent(body -> sheet.fill(sheet.shape(body.plan()), tint(slab.status())));
            }
            supports(
                    sheet,
                    slabs.stream().flatMap(slab -> slab.supports().stream()).toList());
            Ink edge = slabs.stream().allMatch(slab -> slab.status() == Status.FAIL) ? Ink.RED : Ink.DARK;
            plans.forEach(plan -> sheet.draw(sheet.shape(plan), edge, plans.size() == 1 ? 2 : 1));
            if (plans.isEmpty()) {
                sheet.write("?", Sheet.SIZE / 2.0 - 40, Sheet.SIZE / 2.0 + 60, 120, Ink.DARK);
            }
            annotate(sheet, finding, slabs.get(0));
            if (!subject.isNull()) {
                scaleBar(sheet);
            }
            return new PalettePng().encode(sheet.image());
        } catch (IOException e) {
            throw new IllegalStateException("A snapshot could not be written to memory", e);
        }
    }

    private static void annotate(Sheet sheet, Finding finding, SlabResult slab) {
        boolean alone = finding.slabs().size() == 1;
        Optional<Check> governing = slab.governing().filter(check -> alone);
        if (alone) {
            Terms.failures(slab).stream().skip(1).forEach(check -> spot(sheet, check, 9));
        }
        governing.ifPresent(check -> spot(sheet, check, 20));
        String figure = alone
                ? governing.map(Utilisation::text).orElse("")
                : "X" + finding.slabs().size();
        Status status = alone || finding.change().filter(Change::closes).isPresent()
                ? slab.status()
                : finding.trace().status();
        head(
                sheet,
                status,
                figure,
                governing.map(Check::id).orElse(finding.trace().cause()));
        sheet.fill(new Rectangle2D.Double(0, Sheet.SIZE - Sheet.BAND, Sheet.SIZE, Sheet.BAND), Ink.PAPER);
        governing.filter(check -> !check.holds()).ifPresent(check -> {
            String comparison = Numbers.brief(check.demand()) + " > " + Numbers.brief(check.resistance());
            sheet.write(comparison, 280, Sheet.SIZE - Sheet.BAND / 2.0 + 7, 14, Ink.RED);
        });
        if (alone) {
            slab.findings().ifPresent(findings -> xAxis(sheet, Math.toRadians(findings.xAxisDeg())));
        }
    }

    private static List<SlabResult> busiestLevel(List<SlabResult> slabs) {
        Map<String, List<SlabResult>> byStorey = slabs.stream()
                .collect(Collectors.groupingBy(SlabResult::storey, LinkedHashMap::new, Collectors.toList()));
        return Collections.max(byStorey.values(), Comparator.comparingInt(List::size));
    }

    private static List<Geometry> plans(List<SlabResult> slabs) {
        return slabs.stream()
                .flatMap(slab -> slab.geometry().stream())
                .map(SlabGeometry::plan)
                .filter(plan -> !plan.isEmpty())
                .toList();
    }

    /** Finishes and other things out of scope are left out: they would cover the holes of the floor. */
    private static List<Geometry> neighbours(List<SlabResult> slabs, List<SlabResult> model) {
        SlabResult first = slabs.get(0);
        Set<SlabResult> own = new HashSet<>(slabs);
        return plans(model.stream()
                .filter(other -> !own.contains(other) && other.status() != Status.OUT_OF_SCOPE)
                .filter(other -> first.geometry()
                        .flatMap(body -> other.geometry().map(its -> Math.abs(body.topM() - its.topM()) <= LEVEL_M))
                        .orElseGet(() -> other.storey().equals(first.storey())))
                .toList());
    }

    private static Ink tint(Status status) {
        return switch (status) {
            case FAIL -> Ink.PALE_RED;
            case PROVISIONAL -> Ink.PALE_AMBER;
            case PASS -> Ink.PALE_GREEN;
            case NOT_CHECKED -> Ink.PALE_BLUE;
            case OUT_OF_SCOPE -> Ink.NEIGHBOUR;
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
    }

    private static void head(Sheet sheet, Status status, String figure, String subject) {
        boolean fails = status == Status.FAIL;
        Ink ink = fails ? Ink.PAPER : Ink.DARK;
        sheet.fill(new Rectangle2D.Double(0, 0, Sheet.SIZE, Sheet.BAND), fails ? Ink.RED : tint(status));
        String verdict = status.name() + " " + figure;
        sheet.write(verdict, INSET, 33, 18, ink);
        String id = subject.toUpperCase(Locale.ROOT);
        double room = Sheet.SIZE - 3 * INSET - Lettering.width(verdict, 18);
        double height = Math.max(1, Math.min(12, room / Lettering.width(id, 1)));
        sheet.write(id, Sheet.SIZE - INSET - Lettering.width(id, height), 30, height, ink);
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
