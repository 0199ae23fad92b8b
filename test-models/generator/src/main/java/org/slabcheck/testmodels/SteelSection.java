package org.slabcheck.testmodels;

/** A rolled I-section, in metres. */
public record SteelSection(String name, double depth, double width, double web, double flange) {
    public static final SteelSection IPE_300 = new SteelSection("IPE300", 0.3, 0.15, 0.0071, 0.0107);
    public static final SteelSection IPE_400 = new SteelSection("IPE400", 0.4, 0.18, 0.0086, 0.0135);
    public static final SteelSection HEB_200 = new SteelSection("HEB200", 0.2, 0.2, 0.009, 0.015);
    public static final SteelSection HEB_300 = new SteelSection("HEB300", 0.3, 0.3, 0.011, 0.019);
}
