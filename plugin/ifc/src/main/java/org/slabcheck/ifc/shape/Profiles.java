package org.slabcheck.ifc.shape;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.ifc.step.Entity;

/** Turns profile definitions into areas in the xy plane. */
final class Profiles {
    private static final Catalog TEXT = Catalog.of(Profiles.class);

    private final Measures measures;
    private final Placements placements;
    private final Curves curves;
    private final Budget budget;

    Profiles(Measures measures, Placements placements, Curves curves, Budget budget) {
        this.measures = measures;
        this.placements = placements;
        this.curves = curves;
        this.budget = budget;
    }

    /** Never empty. */
    Geometry area(Entity profile) {
        Geometry area = budget.within(profile, () -> read(profile));
        if (!(area.getArea() > 0)) {
            throw profile.fault(TEXT.text("selfCrossing"));
        }
        budget.spend(area.getNumPoints());
        return area;
    }

    private Geometry read(Entity profile) {
        if (profile.isA("IfcParameterizedProfileDef")) {
            return placements.position(profile).inPlan(new ParametricProfile(profile, measures).area());
        }
        return switch (profile.type()) {
            case "IfcArbitraryClosedProfileDef" -> curves.enclosed(profile.entity("OuterCurve"));
            case "IfcArbitraryProfileDefWithVoids" ->
                Plan.difference(
                        curves.enclosed(profile.entity("OuterCurve")),
                        Plan.union(profile.entities("InnerCurves").stream()
                                .map(curves::enclosed)
                                .toList()));
            case "IfcCompositeProfileDef" ->
                Plan.union(profile.entities("Profiles").stream().map(this::area).toList());
            case "IfcDerivedProfileDef" ->
                placements.operator(profile.entity("Operator")).inPlan(area(profile.entity("ParentProfile")));
            case "IfcMirroredProfileDef" ->
                AffineTransformation.scaleInstance(-1, 1).transform(area(profile.entity("ParentProfile")));
            case "IfcCenterLineProfileDef" ->
                BufferOp.bufferOp(
                        Plan.line(curves.points(profile.entity("Curve")).stream()
                                .map(Vec::inPlan)
                                .toArray(Coordinate[]::new)),
                        measures.positive(profile, "Thickness") / 2,
                        new BufferParameters(8, BufferParameters.CAP_FLAT, BufferParameters.JOIN_MITRE, 10));
            default -> throw profile.fault(TEXT.text("unsupported"));
        };
    }
}
