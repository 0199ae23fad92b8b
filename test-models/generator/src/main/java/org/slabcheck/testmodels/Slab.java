package org.slabcheck.testmodels;

import static org.slabcheck.testmodels.Step.UNSET;
import static org.slabcheck.testmodels.Step.enumeration;

import java.util.ArrayList;
import java.util.List;
import org.slabcheck.testmodels.Step.Token;

/** A flat IfcSlab. It is a FLOOR with its top at the storey's elevation, unless set otherwise. */
public final class Slab extends Element<Slab> {
    /** Openings run past the faces that they cut, so that no skin is left. */
    private static final double OVERRUN = 0.05;

    private record Cut(Outline outline, double depth) {}

    private final Outline outline;
    private final double thickness;
    private final List<Cut> cuts = new ArrayList<>();
    private double top;
    private String predefinedType = "FLOOR";
    private String typeName = "";

    Slab(String name, Outline outline, double thickness, double top) {
        super(name);
        this.outline = outline;
        this.thickness = thickness;
        this.top = top;
    }

    public Slab top(double level) {
        top = level;
        return this;
    }

    /** FLOOR, ROOF, LANDING, BASESLAB or NOTDEFINED. */
    public Slab predefinedType(String value) {
        predefinedType = value;
        return this;
    }

    /** Gives the slab an IfcSlabType of this name. */
    public Slab typeName(String value) {
        typeName = value;
        return this;
    }

    /** An IfcOpeningElement through the whole thickness. */
    public Slab opening(Outline hole) {
        return recess(hole, thickness + OVERRUN);
    }

    /** An IfcOpeningElement that goes {@code depth} down from the top. */
    public Slab recess(Outline area, double depth) {
        cuts.add(new Cut(area, depth));
        return this;
    }

    @Override
    Slab self() {
        return this;
    }

    @Override
    Token write(Entities out, Floor floor) {
        Token placement = out.placement(floor.placement(), 0, 0, top - floor.elevation(), 0);
        Token shape = out.shape(out.extrusion(out.profile(outline), out.axes(0, 0, -thickness, 0), thickness));
        Token slab = writeProduct(out, "IfcSlab", objectType(), placement, shape, UNSET, enumeration(predefinedType));
        if (!typeName.isEmpty()) {
            out.setType(slab, out.once("slab " + typeName + predefinedType, () -> writeType(out)));
        }
        for (Cut cut : cuts) {
            Token body =
                    out.extrusion(out.profile(cut.outline()), out.axes(0, 0, -cut.depth(), 0), cut.depth() + OVERRUN);
            Token kind = enumeration(cut.depth() < thickness ? "RECESS" : "OPENING");
            Token opening = out.rooted(
                    "IfcOpeningElement",
                    "Opening",
                    out.sinceIfc4(1, UNSET, out.placement(placement, 0, 0, 0, 0), out.shape(body), UNSET, kind));
            out.rooted("IfcRelVoidsElement", "", slab, opening);
        }
        return slab;
    }

    private Token writeType(Entities out) {
        return out.rooted("IfcSlabType", typeName, UNSET, UNSET, UNSET, UNSET, UNSET, enumeration(predefinedType));
    }
}
