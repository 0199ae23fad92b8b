package org.slabcheck.core.system.voided;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.slabcheck.core.analysis.AnalysisException;
import org.slabcheck.core.floor.Slab;
import org.slabcheck.core.floor.SystemKind;
import org.slabcheck.core.input.Axis;
import org.slabcheck.core.input.InputKey;
import org.slabcheck.core.input.InputLog;
import org.slabcheck.core.input.Source;
import org.slabcheck.core.input.Sourced;
import org.slabcheck.core.spec.voided.Cells;
import org.slabcheck.core.spec.voided.Rib;
import org.slabcheck.core.spec.voided.Silhouette;
import org.slabcheck.core.spec.voided.VoidedKeys;
import org.slabcheck.core.spec.voided.VoidedKeys.VoidShape;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Numbers;
import org.slabcheck.core.text.Text;

/** Settles a slab's cells: as the model shows them, unless the user's dimensions say otherwise. */
final class CellInputs {
    private static final Catalog TEXT = Catalog.of(CellInputs.class);

    /** Dimensions that add up to within this, in mm, agree. */
    private static final double AGREE_MM = 1;

    private static final double THINNEST_MM = 10;

    private final Slab slab;
    private final InputLog log;
    private final double depthMm;
    private final Optional<Cells> drawn;
    private final List<Sourced<?>> measured;
    private final Set<String> lacking = new LinkedHashSet<>();

    CellInputs(Slab slab, InputLog log, double depthMm, Optional<Cells> drawn) {
        this.slab = slab;
        this.log = log;
        this.depthMm = depthMm;
        this.drawn = drawn;
        measured = drawn.map(cells -> VoidedKeys.describing(cells, Text.verbatim("")))
                .orElse(List.of());
    }

    boolean isAsDrawn() {
        return drawn.isPresent() && measured.stream().noneMatch(value -> isOverruled(value.key()));
    }

    /**
     * Throws {@link AnalysisException} with the keys to give or to correct.
     *
     * @param likelySpan the direction of one-way ribs if nothing gives it
     */
    Cells read(Axis likelySpan) {
        if (isAsDrawn()) {
            measured.forEach(value -> log.useIfGiven(value.key()));
            return drawn.orElseThrow();
        }
        boolean closed = drawn.map(Cells::isClosed).orElse(slab.system() == SystemKind.VOIDED);
        Optional<Double> diameter = closed && drawn.isEmpty() ? log.useIfGiven(VoidedKeys.DIAMETER) : Optional.empty();
        VoidShape shape = closed
                ? log.useIfGiven(VoidedKeys.SHAPE).orElse(diameter.isPresent() ? VoidShape.SPHERE : VoidShape.BOX)
                : VoidShape.BOX;
        boolean twoWay = closed
                ? shape != VoidShape.TUBE
                : drawn.map(Cells::isTwoWay).orElse(slab.system() == SystemKind.WAFFLE);
        Levels levels = heights(closed, diameter);
        SortedMap<Axis, Rib> ribs = new TreeMap<>();
        for (Axis axis : twoWay ? List.of(Axis.values()) : List.of(direction(likelySpan))) {
            double spacing = needed(VoidedKeys.spacing(axis), VoidedKeys.SPACING);
            double width = shape == VoidShape.BOX
                            || slab.inputs().find(VoidedKeys.width(axis)).isPresent()
                    ? spacing - needed(VoidedKeys.width(axis), VoidedKeys.WIDTH)
                    : levels.heightMm;
            if (lacking.isEmpty()) {
                if (width < THINNEST_MM || spacing - width < THINNEST_MM) {
                    throw new AnalysisException(TEXT.text("noRoomAcross", spacing, width));
                }
                ribs.put(axis, new Rib(spacing, depthMm, silhouette(axis, shape, levels, width)));
            }
        }
        if (!lacking.isEmpty()) {
            throw new AnalysisException(TEXT.text("lacksDimensions", Names.of(slab.system()), List.copyOf(lacking)));
        }
        return new Cells(ribs, shape == VoidShape.SPHERE);
    }

    private boolean isOverruled(InputKey<?> key) {
        return slab.inputs()
                .find(key)
                .filter(given -> measured.stream()
                        .noneMatch(own -> own.key().equals(key) && own.value().equals(given.value())))
                .isPresent();
    }

    private double needed(InputKey<Double> key, InputKey<Double> toAskFor) {
        Optional<Double> value = log.useIfGiven(key);
        if (value.isEmpty()) {
            lacking.add(toAskFor.name());
        }
        return value.orElse(0.0);
    }

    private Axis direction(Axis likely) {
        return log.useIfGiven(VoidedKeys.DIRECTION).orElseGet(() -> {
            log.add(new Sourced<>(VoidedKeys.DIRECTION, likely, Source.DEFAULT, TEXT.text("likelySpan")).shown());
            return likely;
        });
    }

    /** Any two of the bottom flange, the void and the top flange give the third. The user's come before measured ones. */
    private Levels heights(boolean closed, Optional<Double> diameter) {
        Map<InputKey<Double>, Double> known = new HashMap<>(closed ? Map.of() : Map.of(VoidedKeys.BOTTOM_FLANGE, 0.0));
        diameter.ifPresent(mm -> known.put(VoidedKeys.VOID_HEIGHT, mm));
        List<InputKey<Double>> keys = List.of(VoidedKeys.BOTTOM_FLANGE, VoidedKeys.TOP_FLANGE, VoidedKeys.VOID_HEIGHT);
        for (boolean stated : new boolean[] {true, false}) {
            for (InputKey<Double> key : keys) {
                if (!known.containsKey(key) && (stated ? isOverruled(key) : known.size() < 2)) {
                    log.useIfGiven(key).ifPresent(mm -> known.put(key, mm));
                }
            }
        }
        double rest = depthMm
                - known.values().stream().mapToDouble(Double::doubleValue).sum();
        if (known.keySet().equals(Set.of(VoidedKeys.VOID_HEIGHT))) {
            rest /= 2;
            log.add(new Sourced<>(VoidedKeys.BOTTOM_FLANGE, rest, Source.DEFAULT, TEXT.text("centred")).shown());
        } else if (known.size() < 2) {
            keys.stream()
                    .filter(key -> !known.containsKey(key))
                    .limit(2L - known.size())
                    .forEach(key -> lacking.add(key.name()));
            return new Levels(0, 0);
        }
        if (known.size() == 3 ? Math.abs(rest) > AGREE_MM : rest < THINNEST_MM) {
            List<String> given = keys.stream()
                    .filter(key -> known.getOrDefault(key, 0.0) > 0)
                    .map(key -> key.name() + " " + Numbers.brief(known.getOrDefault(key, 0.0)))
                    .toList();
            throw new AnalysisException(TEXT.text("noRoomInDepth", given, depthMm));
        }
        return new Levels(
                known.getOrDefault(VoidedKeys.BOTTOM_FLANGE, rest), known.getOrDefault(VoidedKeys.VOID_HEIGHT, rest));
    }

    private Silhouette silhouette(Axis axis, VoidShape shape, Levels levels, double widthMm) {
        if (drawn.isPresent() && !isOverruled(VoidedKeys.SHAPE)) {
            return drawn.get()
                    .along(axis)
                    .orElse(drawn.get().main())
                    .hollow()
                    .resized(levels.bottomMm, levels.heightMm, widthMm);
        }
        if (shape != VoidShape.BOX) {
            return Silhouette.round(levels.bottomMm, levels.heightMm, widthMm);
        }
        boolean haunched = levels.bottomMm > 0;
        double high = haunched ? log.useIfGiven(VoidedKeys.HAUNCH_HEIGHT).orElse(0.0) : 0;
        double wide = haunched ? log.useIfGiven(VoidedKeys.HAUNCH_WIDTH).orElse(0.0) : 0;
        if (2 * high > levels.heightMm || 2 * wide > widthMm) {
            throw new AnalysisException(TEXT.text("noRoomForHaunch", high, wide, levels.heightMm, widthMm));
        }
        return Silhouette.box(levels.bottomMm, levels.heightMm, widthMm, high, wide);
    }

    /** Where the void starts above the soffit, and how high it is. */
    private record Levels(double bottomMm, double heightMm) {}
}
