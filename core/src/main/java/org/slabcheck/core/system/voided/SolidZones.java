package org.slabcheck.core.system.voided;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.slabcheck.core.code.DesignCode;
import org.slabcheck.core.input.Bars;
import org.slabcheck.core.input.Input;
import org.slabcheck.core.input.InputKey;
import org.slabcheck.core.input.InputKeys;
import org.slabcheck.core.input.InputLog;
import org.slabcheck.core.input.Inputs;
import org.slabcheck.core.input.RibBars;
import org.slabcheck.core.input.Sourced;
import org.slabcheck.core.result.Check;
import org.slabcheck.core.result.Findings;
import org.slabcheck.core.spec.voided.Cells;
import org.slabcheck.core.spec.voided.Rib;
import org.slabcheck.core.spec.voided.VoidedKeys;
import org.slabcheck.core.system.plate.Layer;
import org.slabcheck.core.system.plate.SlabEffects;
import org.slabcheck.core.system.solid.SolidDesign;
import org.slabcheck.core.text.Catalog;

/** Hands a slab's solid zones to the checks of a solid slab, and renames what comes back. */
final class SolidZones {
    private static final Catalog TEXT = Catalog.of(SolidZones.class);

    private SolidZones() {}

    /** The log is the slab's own; the design gets a copy with the bars of the solid zones. */
    static SolidDesign design(VoidedSlab slab, SlabEffects effects, InputLog log) {
        Inputs given = slab.slab().inputs();
        List<Sourced<?>> own = new ArrayList<>();
        for (Layer layer : Layer.values()) {
            bars(slab.form().cells(), layer, given, log).ifPresent(own::add);
        }
        log.useIfGiven(VoidedKeys.SOLID_LINKS);
        given.find(VoidedKeys.SOLID_LINKS)
                .ifPresent(
                        links -> own.add(new Sourced<>(InputKeys.LINKS, links.value(), links.source(), links.from())));
        List<List<Sourced<?>>> layers = new ArrayList<>(List.of(own));
        given.layers()
                .forEach(layer -> layers.add(layer.stream()
                        .filter(each -> !each.key().equals(InputKeys.LINKS))
                        .toList()));
        DesignCode code = slab.form().code();
        InputLog copy = new InputLog(new Inputs(layers).orElse(code.defaults()));
        log.used().stream().filter(input -> !isBars(input)).forEach(copy::add);
        return new SolidDesign(
                new SolidDesign.Basis(
                        slab.slab(), code, copy, slab.loads(), slab.form().strengthened()),
                effects);
    }

    /** Those given for the solid zones, or else the mesh and the bars of the ribs, which run through them. */
    private static Optional<Sourced<Bars>> bars(Cells cells, Layer layer, Inputs given, InputLog log) {
        InputKey<Bars> key = CageDesign.meshKey(layer);
        InputKey<Bars> solidKey = VoidedKeys.solidBars(layer.top, layer.axis);
        if (log.useIfGiven(solidKey).isPresent()) {
            return given.find(solidKey).map(bars -> new Sourced<>(key, bars.value(), bars.source(), bars.from()));
        }
        Optional<Rib> rib = cells.along(layer.axis);
        return given.find(VoidedKeys.bars(layer.top, layer.axis))
                .filter(bars -> rib.isPresent())
                .map(ribBars -> {
                    boolean flange = layer.top || cells.isClosed();
                    Bars all = given.find(key)
                            .filter(mesh -> flange)
                            .map(Sourced::value)
                            .orElse(Bars.NONE);
                    for (RibBars.Group group : ribBars.value().groups()) {
                        all = all.plus(
                                new Bars(group.diameterMm(), rib.orElseThrow().spacingMm() / group.count()));
                    }
                    return new Sourced<>(key, all, ribBars.source(), ribBars.from());
                });
    }

    private static boolean isBars(Input input) {
        return solidName(input).isPresent();
    }

    private static Optional<String> solidName(Input input) {
        return Arrays.stream(Layer.values())
                .filter(layer -> CageDesign.meshKey(layer).name().equals(input.name()))
                .map(layer -> VoidedKeys.solidBars(layer.top, layer.axis).name())
                .findFirst()
                .or(() -> Optional.of(VoidedKeys.SOLID_LINKS.name())
                        .filter(name -> input.name().equals(InputKeys.LINKS.name())));
    }

    /** Bars are listed under the keys of the solid zones. */
    static List<Input> inputs(Findings solid) {
        return solid.inputs().stream()
                .map(input -> new Input(
                        solidName(input).orElse(input.name()),
                        input.value(),
                        input.unit(),
                        input.source(),
                        input.from()))
                .toList();
    }

    /**
     * Punching keeps its ids, and the others end in {@code .solid}. Deflection is the whole slab's. Under open coffers the
     * bottom bars are those of the ribs, to which a slab's limit on spacing does not apply.
     */
    static List<Check> checks(Findings solid, Cells cells) {
        return solid.checks().stream()
                .filter(check -> !check.family().equals("deflection"))
                .filter(check -> cells.isClosed() || !check.id().equals("detailing.spacing"))
                .map(SolidZones::renamed)
                .toList();
    }

    private static Check renamed(Check check) {
        boolean punching = check.family().equals("punching");
        return new Check(
                punching ? check.id() : check.id() + ".solid",
                punching ? check.title() : TEXT.text("inSolid", check.title()),
                check.clause(),
                check.demand(),
                check.resistance(),
                check.unit(),
                check.at(),
                check.note(),
                check.working(),
                check.remedy().map(remedy -> TEXT.text("solidRemedy", remedy)));
    }
}
