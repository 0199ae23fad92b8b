package org.slabcheck.testmodels;

/** The twin of {@link VoidedFlatSlab}, described by its input set, with heads too small for the shear in its ribs. */
public final class VoidedFlatSlabShear {
    private static final String SET = "SlabCheck_Input";

    private VoidedFlatSlabShear() {}

    public static IfcBuilder model() {
        IfcBuilder model =
                new IfcBuilder().project("Voided flat slab with small heads").unit(LengthUnit.MILLIMETRE);
        VoidedFlatSlab.slab(VoidedFlatSlab.frame(model), "S1")
                .typeName("Voided slab 320")
                .property(SET, "ribSpacingMm", 500.0)
                .property(SET, "ribWidthMm", 90.0)
                .property(SET, "topFlangeMm", 60.0)
                .property(SET, "bottomFlangeMm", 60.0)
                .property(SET, "haunchHeightMm", 50.0)
                .property(SET, "haunchWidthMm", 40.0)
                .property(SET, "solidHeadMm", 900.0);
        return model;
    }
}
