package org.slabcheck.core.system.strip;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.slabcheck.core.floor.ElementRef;
import org.slabcheck.core.floor.Load;
import org.slabcheck.core.floor.MissingCheck;
import org.slabcheck.core.input.Input;
import org.slabcheck.core.input.Source;
import org.slabcheck.core.result.Check;
import org.slabcheck.core.result.Details;
import org.slabcheck.core.result.Effects;
import org.slabcheck.core.result.Findings;
import org.slabcheck.core.result.Table;
import org.slabcheck.core.system.Reaction;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Text;

/** Gathers what the sections of one slab found. */
record Summary(OneWaySlab slab, List<Demands> demands, Text continuity) {
    private static final Catalog TEXT = Catalog.of(Summary.class);
    private static final int MOST_ROWS = 20;

    /** The first appraisal is that of the main section, whose details are the ones shown. */
    Findings findings(
            List<Appraisal> appraisals,
            List<Load> weights,
            Effects effects,
            List<Reaction> reactions,
            Set<ElementRef> adrift) {
        Map<String, Check> checks = new LinkedHashMap<>();
        Map<String, MissingCheck> missing = new LinkedHashMap<>();
        Map<String, Input> inputs = new LinkedHashMap<>();
        slab.log.used().forEach(input -> inputs.put(input.name(), input));
        for (Appraisal appraisal : appraisals) {
            appraisal
                    .checks()
                    .forEach(check ->
                            checks.merge(check.id(), check, (a, b) -> b.utilisation() > a.utilisation() ? b : a));
            appraisal.missing().forEach(check -> missing.putIfAbsent(check.id(), check));
            appraisal.inputs().forEach(input -> inputs.merge(input.name(), input, Summary::both));
        }
        Set<ElementRef> seats = bays().flatMap(bay -> bay.bearings().stream())
                .map(bearing -> bearing.seat().element())
                .collect(Collectors.toSet());
        List<String> floating = seats.stream()
                .filter(adrift::contains)
                .sorted(Comparator.comparingInt(ElementRef::id))
                .map(ElementRef::label)
                .limit(5)
                .toList();
        if (!floating.isEmpty()) {
            missing.put("loading.beams", new MissingCheck("loading.beams", TEXT.text("adrift", floating)));
        }
        bays().flatMap(bay -> bay.bearings().stream())
                .max(Comparator.comparingDouble(Bay.Bearing::upliftKn))
                .filter(bearing -> bearing.upliftKn() > 0.5)
                .ifPresent(bearing -> missing.put(
                        "detailing.uplift",
                        new MissingCheck(
                                "detailing.uplift",
                                TEXT.text("uplift", bearing.seat().element().label(), bearing.upliftKn()))));
        List<Text> notes = new ArrayList<>(List.of(TEXT.text("strips", slab.along.name())));
        if (demands.stream().anyMatch(Demands::hasInnerSupports)) {
            notes.add(continuity);
        }
        Details details = appraisals
                .get(0)
                .details()
                .withNotes(notes)
                .withTables(List.of(spans(), reactions(reactions)))
                .withLoads(weights)
                .withLoads(slab.loads);
        return new Findings(
                slab.slab.system().name(),
                Math.toDegrees(Math.IEEEremainder(slab.slab.xAxisRad(), Math.PI)),
                List.copyOf(inputs.values()),
                effects,
                List.copyOf(checks.values()),
                Stream.concat(missing.values().stream(), slab.slab.missing().stream())
                        .toList(),
                details);
    }

    /** Sections of different depths may need different bars or props. */
    private static Input both(Input a, Input b) {
        return a.value().contains(b.value())
                ? a
                : new Input(
                        a.name(),
                        a.value() + " / " + b.value(),
                        a.unit(),
                        b.source() == Source.DESIGNED ? b.source() : a.source(),
                        a.from());
    }

    private Stream<Bay> bays() {
        return demands.stream().flatMap(each -> each.bays().stream());
    }

    /** The worst of each kind and length of span, the longest first. */
    private Table spans() {
        Map<List<Object>, List<Bay>> alike = bays().filter(bay -> !bay.isLip())
                .sorted(Comparator.comparingLong((Bay bay) -> -Math.round(100 * bay.lengthM()))
                        .thenComparing(Bay::kind))
                .collect(Collectors.groupingBy(
                        bay -> List.of(bay.kind(), Math.round(100 * bay.lengthM())),
                        LinkedHashMap::new,
                        Collectors.toList()));
        List<List<Object>> rows = alike.values().stream()
                .limit(MOST_ROWS)
                .map(bays -> List.<Object>of(
                        name(bays.get(0).kind()),
                        bays.get(0).lengthM(),
                        most(bays, Station.Forces::sagging),
                        most(bays, Station.Forces::hogging),
                        most(bays, Station.Forces::shear)))
                .toList();
        return new Table(
                "spans",
                TEXT.text("spans"),
                List.of(
                        new Table.Column("kind", TEXT.text("spanKind"), ""),
                        new Table.Column("lengthM", TEXT.text("spanLength"), "m"),
                        new Table.Column("saggingKnmPerM", TEXT.text("sagging"), "kNm/m"),
                        new Table.Column("hoggingKnmPerM", TEXT.text("hogging"), "kNm/m"),
                        new Table.Column("shearKnPerM", TEXT.text("shear"), "kN/m")),
                rows,
                false);
    }

    private Table reactions(List<Reaction> reactions) {
        Geometry plan = slab.slab.plan();
        Map<ElementRef, double[]> sums = new TreeMap<>(Comparator.comparingInt(ElementRef::id));
        reactions.stream()
                .filter(reaction -> plan.isWithinDistance(reaction.load().where(), 0.3))
                .forEach(reaction -> sums.computeIfAbsent(reaction.support(), unused -> new double[2]));
        for (Reaction reaction : reactions) {
            double[] sum = sums.get(reaction.support());
            if (sum != null) {
                sum[reaction.load().action().isPermanent() ? 0 : 1] +=
                        reaction.load().totalKn();
            }
        }
        List<List<Object>> rows = sums.entrySet().stream()
                .map(each -> List.<Object>of(each.getKey().label(), each.getValue()[0], each.getValue()[1]))
                .toList();
        return new Table(
                "reactions",
                TEXT.text("reactions"),
                List.of(
                        new Table.Column("support", TEXT.text("support"), ""),
                        new Table.Column("permanentKn", TEXT.text("permanent"), "kN"),
                        new Table.Column("imposedKn", TEXT.text("imposed"), "kN")),
                rows,
                false);
    }

    private static double most(List<Bay> bays, ToDoubleFunction<Station.Forces> effect) {
        return bays.stream()
                .flatMap(bay -> bay.stations().stream())
                .map(Station::ultimate)
                .mapToDouble(effect)
                .max()
                .orElse(0);
    }

    private static Text name(Bay.Kind kind) {
        return switch (kind) {
            case SIMPLE -> TEXT.text("simpleSpan");
            case END -> TEXT.text("endSpan");
            case INNER -> TEXT.text("innerSpan");
            case CANTILEVER -> TEXT.text("cantilever");
        };
    }
}
