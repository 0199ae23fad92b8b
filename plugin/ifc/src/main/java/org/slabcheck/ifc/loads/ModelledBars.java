package org.slabcheck.ifc.loads;

import java.util.List;
import java.util.stream.Stream;
import org.slabcheck.core.floor.BarZone;
import org.slabcheck.core.floor.MissingCheck;
import org.slabcheck.core.floor.Slab;
import org.slabcheck.core.floor.SystemKind;
import org.slabcheck.core.input.Bars;
import org.slabcheck.core.input.Input;
import org.slabcheck.core.input.InputKey;
import org.slabcheck.core.input.InputKeys;
import org.slabcheck.core.input.Inputs;
import org.slabcheck.core.input.Source;
import org.slabcheck.core.input.Sourced;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.ifc.bars.Reinforcement;

/** Decides which of a slab's modelled bars are its reinforcement. */
final class ModelledBars {
    private static final Catalog TEXT = Catalog.of(ModelledBars.class);

    /** Bottom bars over less of the slab than this are trimmers and starters, with the mats left undrawn. */
    private static final double MAT = 0.5;

    /** Where no bottom mat is drawn, top bars count if they cover this much. */
    private static final double TOP_ONLY = 0.1;

    private ModelledBars() {}

    static void add(Slab slab, Reinforcement.Found found, Inputs stated, ModelData data, Additions added) {
        boolean open = Stream.of(InputKeys.BOTTOM_X, InputKeys.BOTTOM_Y, InputKeys.TOP_X, InputKeys.TOP_Y)
                .anyMatch(key -> stated.find(key).isEmpty());
        if (found.unread() && open) {
            added.missing.add(new MissingCheck("detailing.unreadBars", TEXT.text("unreadBars")));
        }
        if (found.elements().isEmpty()) {
            return;
        }
        double area = slab.plan().getArea();
        // Bars in ribs, planks and decks are for those systems to judge.
        boolean whole = slab.system() != SystemKind.SOLID || covered(found, false) >= MAT * area;
        boolean top = whole || covered(found, true) >= TOP_ONLY * area;
        List<BarZone> zones = found.zones().stream()
                .filter(zone -> (zone.top() ? top : whole)
                        && stated.find(key(zone, slab)).isEmpty())
                .toList();
        // Bars of unknown size may be among them, and without those the slab could fail falsely.
        if (found.unread() && !whole) {
            zones = List.of();
        }
        added.features.addAll(zones);
        int first = found.elements().get(0).ref().id();
        added.shown.add(new Input(
                "modelledBars",
                String.valueOf(found.elements().size()),
                "",
                Source.MODEL,
                zones.size() == found.zones().size()
                        ? TEXT.text("barsUsed", first)
                        : whole ? TEXT.text("barsOverridden", first) : TEXT.text("barsPartial", first)));
        if (!zones.isEmpty()) {
            data.steelOf(found.elements())
                    .filter(grade -> isOpen(InputKeys.STEEL, slab, stated))
                    .ifPresent(added.inputs::add);
            double cover = zones.stream()
                    .mapToDouble(zone -> zone.axisMm() - zone.diameterMm() / 2)
                    .min()
                    .orElseThrow();
            if (whole && isOpen(InputKeys.COVER, slab, stated)) {
                added.inputs.add(new Sourced<>(
                        InputKeys.COVER, Math.max(1, Math.ceil(cover - 0.01)), Source.MODEL, TEXT.text("barsCover")));
            }
        }
    }

    /** Whether only a default gives it so far. */
    private static boolean isOpen(InputKey<?> key, Slab slab, Inputs stated) {
        return stated.find(key).isEmpty()
                && slab.inputs()
                        .find(key)
                        .filter(given -> given.source() == Source.MODEL)
                        .isEmpty();
    }

    private static double covered(Reinforcement.Found found, boolean top) {
        return Plan.union(found.zones().stream()
                        .filter(zone -> zone.top() == top)
                        .map(BarZone::area)
                        .toList())
                .getArea();
    }

    private static InputKey<Bars> key(BarZone zone, Slab slab) {
        boolean alongX = Math.abs(Math.IEEEremainder(zone.directionRad() - slab.xAxisRad(), Math.PI)) <= Math.PI / 4;
        return zone.top()
                ? (alongX ? InputKeys.TOP_X : InputKeys.TOP_Y)
                : (alongX ? InputKeys.BOTTOM_X : InputKeys.BOTTOM_Y);
    }
}
