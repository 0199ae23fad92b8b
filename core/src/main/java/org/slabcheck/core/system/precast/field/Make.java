package org.slabcheck.core.system.precast.field;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.slabcheck.core.code.DesignCode;
import org.slabcheck.core.floor.Slab;
import org.slabcheck.core.floor.SystemKind;
import org.slabcheck.core.input.BadValueException;
import org.slabcheck.core.input.InputKey;
import org.slabcheck.core.input.InputKeys;
import org.slabcheck.core.input.InputLog;
import org.slabcheck.core.input.Sourced;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.spec.precast.DrawnSection;
import org.slabcheck.core.spec.precast.PrecastKeys;
import org.slabcheck.core.text.Catalog;

/** What one slab's units are made like: their depth, width, section and topping. Lengths are in mm. */
public final class Make {
    private static final Catalog TEXT = Catalog.of(Make.class);
    /** A thinner topping is only a load. */
    public static final double THINNEST_TOPPING_MM = 30;

    private static final double THINNEST_SHELL_MM = 10;

    public final Slab slab;
    public final InputLog log;
    public final double depthMm;
    public final double toppingMm;

    Make(Slab slab, DesignCode code) {
        this.slab = slab;
        log = new InputLog(slab.inputs().orElse(code.defaults()));
        slab.measured().forEach(log::add);
        double drawn = 1000 * slab.zones().get(0).thicknessM();
        depthMm = log.useIfGiven(PrecastKeys.UNIT_DEPTH).orElse(drawn);
        toppingMm = log.useIfGiven(PrecastKeys.TOPPING).orElse(Math.max(0, drawn - depthMm));
    }

    public boolean isTee() {
        return slab.system() == SystemKind.DOUBLE_TEE;
    }

    /** A key's value without logging it. */
    public <T> Optional<T> peek(InputKey<T> key) {
        return slab.inputs().find(key).map(Sourced::value);
    }

    /** Whether a topping with bars both ways ties the units. */
    boolean isTied() {
        return toppingMm >= THINNEST_TOPPING_MM
                && Stream.of(InputKeys.TOP_X, InputKeys.TOP_Y)
                        .allMatch(key -> log.useIfGiven(key)
                                .filter(bars -> !bars.isNone())
                                .isPresent());
    }

    Optional<Geometry> drawn() {
        return slab.features(DrawnSection.class).stream().findFirst().map(DrawnSection::shapeMm);
    }

    /** Whether the places of the webs are known. */
    boolean hasKnownWebs() {
        return isTee() || drawn().isPresent() || peek(PrecastKeys.CORE_COUNT).isPresent();
    }

    double usualWidthMm() {
        return isTee() ? 2400 : 1200;
    }

    /** The widest that a slab can be and still be one unit. */
    double widestMm() {
        return peek(PrecastKeys.UNIT_WIDTH)
                .map(width -> 1.05 * width)
                .orElse(isTee() ? 3700 : drawn().isPresent() ? 2500.0 : 1300);
    }

    /** The section of a unit that is drawn solid, from the keys or else with usual proportions. */
    Geometry solidSection(double widthMm, double fullWidthMm, InputLog used) {
        Geometry box = Plan.rectangle(0, 0, widthMm, depthMm);
        List<Geometry> parts = new ArrayList<>();
        if (isTee()) {
            double flange = Math.min(depthMm / 2, PrecastKeys.orUsual(used, PrecastKeys.TEE_FLANGE, 60.0));
            double rib = Math.min(widthMm / 2, PrecastKeys.orUsual(used, PrecastKeys.TEE_RIB_WIDTH, 150.0));
            parts.add(Plan.rectangle(0, depthMm - flange, widthMm, depthMm));
            for (double at : widthMm > 0.6 * fullWidthMm ? List.of(0.25, 0.75) : List.of(0.5)) {
                parts.add(Plan.rectangle(at * widthMm - rib / 2, 0, at * widthMm + rib / 2, depthMm));
            }
            return Plan.union(parts);
        }
        double usualPitch = depthMm <= 160 ? 150 : depthMm <= 220 ? 200 : depthMm <= 280 ? 240 : 300;
        double cores =
                Math.rint(PrecastKeys.orUsual(used, PrecastKeys.CORE_COUNT, Math.rint(fullWidthMm / usualPitch)));
        if (cores == 0) {
            return box;
        }
        double pitch = fullWidthMm / cores;
        double height = PrecastKeys.orUsual(
                used, PrecastKeys.CORE_HEIGHT, Math.rint(depthMm - 2 * Math.max(25, Math.min(40, 0.14 * depthMm))));
        double across = PrecastKeys.orUsual(used, PrecastKeys.CORE_WIDTH, Math.rint(Math.min(height, 0.76 * pitch)));
        if (height > depthMm - 2 * THINNEST_SHELL_MM
                || across > pitch - THINNEST_SHELL_MM
                || height < THINNEST_SHELL_MM) {
            throw new BadValueException(TEXT.text("coresDoNotFit", cores, across, height, fullWidthMm, depthMm));
        }
        long count = Math.max(1, Math.round(widthMm / pitch));
        double own = widthMm / count;
        for (int i = 0; i < count; i++) {
            parts.add(core((i + 0.5) * own, across * own / pitch, height));
        }
        return Plan.difference(box, Plan.union(parts));
    }

    /** Round, or straight-sided with round ends. */
    private Geometry core(double centre, double across, double height) {
        double radius = Math.min(across, height) / 2;
        double dx = across / 2 - radius;
        double dy = height / 2 - radius;
        return Plan.line(centre - dx, depthMm / 2 - dy, centre + dx, depthMm / 2 + dy)
                .buffer(radius, 12);
    }
}
