package org.slabcheck.core.spec.voided;

import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.slabcheck.core.floor.SystemKind;
import org.slabcheck.core.input.Axis;

/**
 * The repeating unit of a voided, waffle or ribbed slab.
 *
 * @param ribs by the direction in which they span: both, or one beside tubes and troughs
 * @param round whether the voids are round in plan, as spheres are
 */
public record Cells(SortedMap<Axis, Rib> ribs, boolean round) {
    public static Cells twoWay(Rib alongX, Rib alongY, boolean round) {
        return new Cells(new TreeMap<>(Map.of(Axis.X, alongX, Axis.Y, alongY)), round);
    }

    public static Cells oneWay(Axis axis, Rib rib) {
        return new Cells(new TreeMap<>(Map.of(axis, rib)), false);
    }

    public Optional<Rib> along(Axis axis) {
        return Optional.ofNullable(ribs.get(axis));
    }

    /** The rib along X, or the only one. Depth and flanges are the same both ways. */
    public Rib main() {
        return ribs.values().iterator().next();
    }

    public boolean isTwoWay() {
        return ribs.size() == 2;
    }

    /** Whether the voids have a bottom flange under them. */
    public boolean isClosed() {
        return main().bottomFlangeMm() > 0;
    }

    public SystemKind kind() {
        if (isClosed()) {
            return SystemKind.VOIDED;
        }
        return isTwoWay() ? SystemKind.WAFFLE : SystemKind.RIBBED;
    }

    /** The volume of concrete per area of plan. */
    public double concreteMm() {
        Rib rib = main();
        if (!isTwoWay()) {
            return rib.areaMm2() / rib.spacingMm();
        }
        Rib across = along(Axis.Y).orElseThrow();
        double hollow = (round ? Math.PI / 4 : 1) * rib.hollow().volumeWithMm3(across.hollow());
        return rib.depthMm() - hollow / (rib.spacingMm() * across.spacingMm());
    }

    /** With higher voids between the same flanges. */
    public Cells deeper(double extraMm) {
        SortedMap<Axis, Rib> deeper = new TreeMap<>();
        ribs.forEach((axis, rib) -> {
            Silhouette hollow = rib.hollow();
            double height = hollow.topMm() - hollow.bottomMm() + extraMm;
            deeper.put(
                    axis,
                    new Rib(
                            rib.spacingMm(),
                            rib.depthMm() + extraMm,
                            hollow.resized(hollow.bottomMm(), height, hollow.widestMm())));
        });
        return new Cells(deeper, round);
    }

    /** The least share of the slab's width that is web. */
    public double webShare() {
        return ribs.values().stream()
                .mapToDouble(rib -> rib.webMm() / rib.spacingMm())
                .min()
                .orElseThrow();
    }
}
