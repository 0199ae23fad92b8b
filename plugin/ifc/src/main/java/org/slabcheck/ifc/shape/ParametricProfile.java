package org.slabcheck.ifc.shape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.ifc.step.Entity;

/** A standard section, centred on its bounding box. Tapered flanges are drawn at their nominal thickness. */
final class ParametricProfile {
    private static final Catalog TEXT = Catalog.of(ParametricProfile.class);

    private record Corner(double x, double y, double radius) {
        Corner(double x, double y) {
            this(x, y, 0);
        }

        Vec point() {
            return new Vec(x, y, 0);
        }
    }

    private final Entity profile;
    private final Measures measures;

    ParametricProfile(Entity profile, Measures measures) {
        this.profile = profile;
        this.measures = measures;
    }

    Geometry area() {
        return switch (profile.type()) {
            case "IfcRectangleProfileDef", "IfcRoundedRectangleProfileDef" -> rectangle(0, optional("RoundingRadius"));
            case "IfcRectangleHollowProfileDef" ->
                Plan.difference(
                        rectangle(0, optional("OuterFilletRadius")),
                        rectangle(size("WallThickness"), optional("InnerFilletRadius")));
            case "IfcCircleProfileDef" -> ellipse(size("Radius"), size("Radius"));
            case "IfcCircleHollowProfileDef" -> tube();
            case "IfcEllipseProfileDef" -> ellipse(size("SemiAxis1"), size("SemiAxis2"));
            case "IfcTrapeziumProfileDef" -> trapezium();
            case "IfcIShapeProfileDef", "IfcAsymmetricIShapeProfileDef" -> sectionI();
            case "IfcLShapeProfileDef" -> sectionL();
            case "IfcTShapeProfileDef" -> sectionT();
            case "IfcUShapeProfileDef" -> sectionU();
            case "IfcCShapeProfileDef" -> sectionC();
            case "IfcZShapeProfileDef" -> sectionZ();
            default -> throw profile.fault(TEXT.text("unsupported"));
        };
    }

    private Geometry rectangle(double inset, double r) {
        double x = fitting(size("XDim") / 2 - inset);
        double y = fitting(size("YDim") / 2 - inset);
        return withImage(-1, 1, new Corner(x, -y, r), new Corner(x, y, r));
    }

    private Geometry ellipse(double a, double b) {
        return Outlines.enclosed(Conic.ellipse(Transform.IDENTITY, a, b).whole(), profile);
    }

    private Geometry tube() {
        Geometry outer = ellipse(size("Radius"), size("Radius"));
        double ratio = 1 - size("WallThickness") / size("Radius");
        return ratio <= 0
                ? outer
                : Plan.difference(
                        outer, AffineTransformation.scaleInstance(ratio, ratio).transform(outer));
    }

    private Geometry trapezium() {
        double x = size("BottomXDim") / 2;
        double y = size("YDim") / 2;
        double left = optional("TopXOffset") - x;
        return outline(List.of(
                new Corner(-x, -y), new Corner(x, -y), new Corner(left + size("TopXDim"), y), new Corner(left, y)));
    }

    /** The asymmetric section names its bottom flange differently in each schema. */
    private Geometry sectionI() {
        double y = size("OverallDepth") / 2;
        double web = size("WebThickness") / 2;
        double bottom = size("BottomFlangeWidth", "OverallWidth") / 2;
        double top = size("TopFlangeWidth", "OverallWidth") / 2;
        double low = size("BottomFlangeThickness", "FlangeThickness") - y;
        double high = y - size("TopFlangeThickness", "BottomFlangeThickness", "FlangeThickness");
        fitting(Math.min(high - low, Math.min(bottom, top) - web));
        double edge = optional("FlangeEdgeRadius");
        return withImage(
                -1,
                1,
                new Corner(bottom, -y),
                new Corner(bottom, low, edge),
                new Corner(web, low, optional("BottomFlangeFilletRadius", "FilletRadius")),
                new Corner(web, high, optional("TopFlangeFilletRadius", "FilletRadius")),
                new Corner(top, high, edge),
                new Corner(top, y));
    }

    private Geometry sectionL() {
        double x = size("Width", "Depth") / 2;
        double y = size("Depth") / 2;
        double t = size("Thickness");
        fitting(2 * Math.min(x, y) - t);
        double edge = optional("EdgeRadius");
        return outline(List.of(
                new Corner(-x, -y),
                new Corner(x, -y),
                new Corner(x, t - y, edge),
                new Corner(t - x, t - y, optional("FilletRadius")),
                new Corner(t - x, y, edge),
                new Corner(-x, y)));
    }

    private Geometry sectionT() {
        double x = size("FlangeWidth") / 2;
        double y = size("Depth") / 2;
        double web = size("WebThickness") / 2;
        double soffit = y - size("FlangeThickness");
        fitting(Math.min(x - web, soffit + y));
        return withImage(
                -1,
                1,
                new Corner(web, -y, optional("WebEdgeRadius")),
                new Corner(web, soffit, optional("FilletRadius")),
                new Corner(x, soffit, optional("FlangeEdgeRadius")),
                new Corner(x, y));
    }

    private Geometry sectionU() {
        double x = size("FlangeWidth") / 2;
        double y = size("Depth") / 2;
        double inner = fitting(y - size("FlangeThickness"));
        double outstand = fitting(2 * x - size("WebThickness"));
        return withImage(
                1,
                -1,
                new Corner(x - outstand, inner, optional("FilletRadius")),
                new Corner(x, inner, optional("EdgeRadius")),
                new Corner(x, y),
                new Corner(-x, y));
    }

    private Geometry sectionC() {
        double x = size("Width") / 2;
        double y = size("Depth") / 2;
        double t = size("WallThickness");
        double lip = fitting(y - size("Girth"));
        fitting(Math.min(x, y) - t);
        double inner = optional("InternalFilletRadius");
        double outer = inner > 0 ? inner + t : 0;
        return withImage(
                1,
                -1,
                new Corner(t - x, y - t, inner),
                new Corner(x - t, y - t, inner),
                new Corner(x - t, lip),
                new Corner(x, lip),
                new Corner(x, y, outer),
                new Corner(-x, y, outer));
    }

    private Geometry sectionZ() {
        double web = size("WebThickness") / 2;
        double x = size("FlangeWidth") - web;
        double y = size("Depth") / 2;
        double inner = fitting(y - size("FlangeThickness"));
        fitting(x - web);
        return withImage(
                -1,
                -1,
                new Corner(-web, -y),
                new Corner(x, -y),
                new Corner(x, -inner, optional("EdgeRadius")),
                new Corner(web, -inner, optional("FilletRadius")));
    }

    /** Completes half an outline by its mirror image, or by a half turn if both factors are -1. */
    private Geometry withImage(int xFactor, int yFactor, Corner... half) {
        List<Corner> image = new ArrayList<>();
        for (Corner corner : half) {
            image.add(
                    xFactor == yFactor ? image.size() : 0,
                    new Corner(xFactor * corner.x, yFactor * corner.y, corner.radius));
        }
        image.addAll(List.of(half));
        return outline(image);
    }

    /** Only right angles are rounded. A radius too large for its edges shrinks to fit them. */
    private Geometry outline(List<Corner> corners) {
        List<Vec> ring = new ArrayList<>();
        for (int i = 0; i < corners.size(); i++) {
            Corner corner = corners.get(i);
            Corner before = corners.get((i + corners.size() - 1) % corners.size());
            Corner after = corners.get((i + 1) % corners.size());
            double r = corner.radius <= 0 ? 0 : Math.min(room(corner, before), room(corner, after));
            if (r < Solid.TOLERANCE) {
                ring.add(corner.point());
                continue;
            }
            Vec back = before.point().minus(corner.point()).unit().times(r);
            Vec on = after.point().minus(corner.point()).unit().times(r);
            Transform frame = new Transform(
                    on.times(-1),
                    back.times(-1),
                    Vec.Z,
                    corner.point().plus(back).plus(on));
            ring.addAll(new Conic(frame).arc(0, Math.PI / 2, true));
        }
        return Outlines.enclosed(ring, profile);
    }

    private static double room(Corner corner, Corner neighbour) {
        double wanted = corner.radius + Math.max(0, neighbour.radius);
        return corner.radius * Math.min(1, corner.point().distance(neighbour.point()) / wanted);
    }

    private double size(String... names) {
        return measures.positive(profile, firstSet(names));
    }

    private double optional(String... names) {
        return measures.optional(profile, firstSet(names));
    }

    private String firstSet(String... names) {
        return Arrays.stream(names).filter(profile::has).findFirst().orElse(names[names.length - 1]);
    }

    private double fitting(double clearance) {
        if (clearance < 0) {
            throw profile.fault(TEXT.text("badDimensions"));
        }
        return clearance;
    }
}
