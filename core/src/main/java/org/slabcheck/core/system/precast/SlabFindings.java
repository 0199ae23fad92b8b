package org.slabcheck.core.system.precast;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.slabcheck.core.code.Combination;
import org.slabcheck.core.code.DesignCode;
import org.slabcheck.core.floor.ElementRef;
import org.slabcheck.core.floor.MissingCheck;
import org.slabcheck.core.input.BadValueException;
import org.slabcheck.core.input.Source;
import org.slabcheck.core.input.Sourced;
import org.slabcheck.core.result.Check;
import org.slabcheck.core.result.Details;
import org.slabcheck.core.result.Effects;
import org.slabcheck.core.result.Findings;
import org.slabcheck.core.spec.precast.PrecastKeys;
import org.slabcheck.core.spec.precast.Strands;
import org.slabcheck.core.system.Outcome;
import org.slabcheck.core.system.precast.beam.SimpleBeam;
import org.slabcheck.core.system.precast.check.Actions;
import org.slabcheck.core.system.precast.check.UnitChecks;
import org.slabcheck.core.system.precast.field.Carried;
import org.slabcheck.core.system.precast.field.Field;
import org.slabcheck.core.system.precast.field.Make;
import org.slabcheck.core.system.precast.field.Unit;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Text;

/** Gathers the units of one slab into its outcome. Each check is that of the unit in which it is worst. */
final class SlabFindings {
    private static final Catalog TEXT = Catalog.of(SlabFindings.class);
    /** A slab of which more than this share has no load path is not checked at all. */
    private static final double MOST_UNSUPPORTED = 0.25;

    private final Field field;
    private final Make make;
    private final DesignCode code;
    private final List<Actions> actions;
    private final List<UnitChecks> units;

    private SlabFindings(Field field, Make make, DesignCode code) {
        this.field = field;
        this.make = make;
        this.code = code;
        actions = field.units(make).stream()
                .map(unit -> new Actions(unit, field, code))
                .toList();
        units = actions.stream().map(UnitChecks::new).toList();
    }

    static Outcome of(Field field, Make make, DesignCode code) {
        if (field.units(make).isEmpty()
                || field.unsupportedM2(make)
                        > MOST_UNSUPPORTED * make.slab.plan().getArea()) {
            return new Outcome.Unchecked(
                    field.units(make).isEmpty()
                            ? TEXT.text("notCarried")
                            : TEXT.text(
                                    "partNotCarried",
                                    field.unsupportedM2(make),
                                    make.slab.plan().getArea()));
        }
        try {
            return new Outcome.Checked(new SlabFindings(field, make, code).findings());
        } catch (BadValueException e) {
            return new Outcome.Unchecked(e.reason());
        }
    }

    private Findings findings() {
        Map<String, Check> worst = new LinkedHashMap<>();
        for (int i = 0; i < units.size(); i++) {
            for (Check check : units.get(i).checks) {
                worst.merge(check.id(), numbered(check, i), (a, b) -> b.utilisation() > a.utilisation() + 1e-9 ? b : a);
            }
        }
        int governing = IntStream.range(0, units.size())
                .boxed()
                .max(Comparator.comparingDouble(i -> UnitDetails.utilisation(units.get(i))))
                .orElseThrow();
        List<MissingCheck> missing = missing();
        units.stream()
                .filter(UnitChecks::isLacking)
                .flatMap(unit -> unit.strands().stream())
                .max(Comparator.comparingDouble(Strands::areaMm2))
                .ifPresent(strands -> make.log.add(
                        new Sourced<>(PrecastKeys.STRANDS, strands, Source.DESIGNED, TEXT.text("fewestStrands"))
                                .shown()));
        Details details = new UnitDetails(make, actions, units)
                .of(governing)
                .withNotes(notes())
                .withLoads(field.loads(make));
        return new Findings(
                make.slab.system().name(),
                Math.toDegrees(make.slab.xAxisRad()),
                make.log.used(),
                effects(),
                List.copyOf(worst.values()),
                missing,
                details);
    }

    private Check numbered(Check check, int unit) {
        if (units.size() == 1) {
            return check;
        }
        Text note = Text.sentences(List.of(TEXT.text("inUnit", unit + 1, units.size()), check.note()));
        return new Check(
                check.id(),
                check.title(),
                check.clause(),
                check.demand(),
                check.resistance(),
                check.unit(),
                check.at(),
                note,
                check.working(),
                check.remedy());
    }

    private List<MissingCheck> missing() {
        Map<String, MissingCheck> missing = new LinkedHashMap<>();
        List<MissingCheck> all = new ArrayList<>();
        if (units.stream().anyMatch(UnitChecks::isLacking)) {
            all.add(new MissingCheck(
                    "bending.resistance",
                    TEXT.text(
                            "required",
                            Math.ceil(most(Actions::ultimateKnm)),
                            Math.ceil(most(Actions::serviceKnm)),
                            Math.ceil(most(Actions::shearKn)))));
        }
        units.forEach(unit -> all.addAll(unit.missing));
        if (field.unsupportedM2(make) > 0) {
            all.add(new MissingCheck(
                    "loading.unsupportedPart", TEXT.text("unsupportedPart", field.unsupportedM2(make))));
        } else if (actions.stream().anyMatch(unit -> field.isInDoubt(unit.unit()))) {
            all.add(new MissingCheck("loading.unsupportedNeighbour", TEXT.text("unsupportedNeighbour")));
        }
        if (actions.stream().anyMatch(unit -> unit.unit().isContinuous())) {
            all.add(new MissingCheck("bending.innerSupport", TEXT.text("innerSupport")));
        }
        all.addAll(make.slab.missing());
        // Where several units lack the same thing, that which needs the most is named.
        all.forEach(check -> missing.merge(check.id(), check, (a, b) -> needed(b) > needed(a) ? b : a));
        return List.copyOf(missing.values());
    }

    private static double needed(MissingCheck check) {
        return check.title().arguments().stream()
                .filter(Double.class::isInstance)
                .mapToDouble(Double.class::cast)
                .findFirst()
                .orElse(0);
    }

    private List<Text> notes() {
        Set<Text> notes = new LinkedHashSet<>();
        Unit first = actions.get(0).unit();
        if (first.isDivided()) {
            notes.add(TEXT.text("divided", units.size(), first.fullWidthMm()));
        }
        List<String> walls = actions.stream()
                .flatMap(unit -> unit.unit().passedOver().stream())
                .map(ElementRef::label)
                .distinct()
                .toList();
        if (!walls.isEmpty()) {
            notes.add(TEXT.text("passedOver", walls));
        }
        if (actions.stream()
                .anyMatch(unit ->
                        unit.unit().end(0).isTrimmed() || unit.unit().end(1).isTrimmed())) {
            notes.add(TEXT.text("trimmed"));
        }
        if (!code.key().equals("en")) {
            notes.add(TEXT.text("mixedCodes"));
        }
        units.forEach(unit -> notes.addAll(unit.notes));
        notes.add(TEXT.text("leftOut"));
        return List.copyOf(notes);
    }

    /** What passes through a trimmer from one of the slab's units to another is no load on the slab. */
    private Effects effects() {
        double load = 0;
        double reaction = 0;
        for (Combination combination : code.ultimate()) {
            double loads = 0;
            double reactions = 0;
            for (Actions unit : actions) {
                ToDoubleFunction<Carried> factor = carried -> carried.exactShare()
                        * combination.factor(carried.origin().load());
                SimpleBeam all = unit.unit().beam(factor);
                double inner = unit.unit()
                        .beam(carried -> carried.origin().trimmed().equals(Optional.of(make.slab.element()))
                                ? factor.applyAsDouble(carried)
                                : 0)
                        .totalKn();
                loads += all.totalKn() - inner;
                reactions += all.reactionKn(0) + all.reactionKn(1) - inner;
            }
            load = Math.max(load, loads);
            reaction = Math.max(reaction, reactions);
        }
        return new Effects(
                load,
                reaction,
                most(unit -> unit.ultimateKnm() / unit.unit().widthM()),
                most(unit -> Math.max(unit.hoggingKnm(0), unit.hoggingKnm(1))
                        / unit.unit().widthM()));
    }

    private double most(ToDoubleFunction<Actions> value) {
        return actions.stream().mapToDouble(value).max().orElseThrow();
    }
}
