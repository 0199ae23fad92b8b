package org.slabcheck.core.system.strip;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.slabcheck.core.code.BarLayer;
import org.slabcheck.core.code.CrossSection;
import org.slabcheck.core.code.Resistance;
import org.slabcheck.core.code.UseCategory;
import org.slabcheck.core.result.Check;
import org.slabcheck.core.result.Step;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Text;

/** The bending checks that do not depend on what the section is made of. */
public record Bending(OneWaySlab slab, Panel panel, Demands demands) {
    private static final Catalog TEXT = Catalog.of(Bending.class);

    /** The moment of the stub beyond an edge beam, in kNm/m, which uncracked concrete takes. */
    private static final double SLIGHT_KNM = 0.5;

    /** Under the patterned loads, and under the code's concentrated load. The resistance is in kNm/m. */
    public List<Check> sagging(Resistance resistance, Text note) {
        List<Check> checks = new ArrayList<>();
        demands.worst((bay, station) -> station.ultimate().sagging())
                .ifPresent(place -> checks.add(check(
                        "bending.sagging" + slab.suffix(),
                        TEXT.text("saggingAlong", slab.along.name()),
                        place.station().ultimate().sagging(),
                        place,
                        resistance,
                        note)));
        double force = slab.concentratedKn();
        demands.worst((bay, station) -> force > 0 ? underPoint(bay, station, force) : 0)
                .ifPresent(place -> checks.add(check(
                        "bending.pointLoad",
                        TEXT.text("saggingPoint"),
                        underPoint(place.bay(), place.station(), force),
                        place,
                        resistance,
                        pointNote())));
        return checks;
    }

    /** The sagging moment with a force at the station in place of the imposed load. */
    public double underPoint(Bay bay, Station station, double forceKn) {
        return bay.kind() == Bay.Kind.CANTILEVER
                ? 0
                : station.unloaded().sagging() + forceKn * bay.pointMoment(panel, station);
    }

    public Text pointNote() {
        UseCategory use = slab.concentratedUse().orElseThrow();
        return TEXT.text("pointNote", use.concentratedKn(), use.name());
    }

    /** Whether there is more hogging than that of a stub beyond an edge beam. */
    public boolean hogs() {
        return demands.worst((bay, station) -> station.ultimate().hogging() - SLIGHT_KNM)
                .isPresent();
    }

    /** Given the resistance in kNm/m that some bars have. Where there are none, the concrete resists alone. */
    public List<Check> hogging(
            TopBars bars, CrossSection concrete, Function<BarLayer, Resistance> reinforced, Text note) {
        Map<BarLayer, Resistance> known = new HashMap<>();
        Function<Station, Resistance> at = station -> known.computeIfAbsent(
                bars.at(station.at(), concrete.heightMm()),
                layer -> layer.areaMm2() > 0 ? reinforced.apply(layer) : slab.rules.plainBending(concrete));
        double force = slab.concentratedKn();
        return demands
                .worst((bay, station) -> hogging(bay, station, force) > SLIGHT_KNM
                        ? hogging(bay, station, force) / at.apply(station).value()
                        : 0)
                .map(place -> check(
                        "bending.hogging" + slab.suffix(),
                        TEXT.text("hoggingAlong", slab.along.name()),
                        hogging(place.bay(), place.station(), force),
                        place,
                        at.apply(place.station()),
                        note))
                .stream()
                .toList();
    }

    /** The code's crack widths over the supports. */
    public List<Check> cracking(TopBars bars, CrossSection concrete) {
        Map<BarLayer, Station> worst = new LinkedHashMap<>();
        demands.bays().stream()
                .flatMap(bay -> bay.stations().stream())
                .filter(station -> station.ultimate().hogging() > SLIGHT_KNM && station.serviceHoggingKnm() > 0)
                .forEach(station -> worst.merge(
                        bars.at(station.at(), concrete.heightMm()),
                        station,
                        (a, b) -> b.serviceHoggingKnm() > a.serviceHoggingKnm() ? b : a));
        Map<String, Check> checks = new LinkedHashMap<>();
        worst.forEach((layer, station) -> slab.rules
                .service()
                .cracking(concrete.withTension(layer), station.serviceHoggingKnm(), station.lastingHoggingKnm())
                .forEach(width -> checks.merge(
                        width.id(), width.at(station.at()), (a, b) -> b.utilisation() > a.utilisation() ? b : a)));
        return List.copyOf(checks.values());
    }

    private double hogging(Bay bay, Station station, double forceKn) {
        boolean reaches = bay.kind() == Bay.Kind.CANTILEVER && !bay.isLip();
        return Math.max(
                station.ultimate().hogging(),
                reaches ? station.unloaded().hogging() + forceKn * bay.pointMoment(panel, station) : 0);
    }

    private static Check check(
            String id, Text title, double moment, Demands.Place place, Resistance resistance, Text note) {
        List<Step> steps = new ArrayList<>(
                List.of(Step.given("L", place.bay().lengthM(), "m"), Step.given("M_Ed", moment, "kNm/m")));
        steps.addAll(resistance.working());
        return new Check(
                        id,
                        title,
                        resistance.clause(),
                        moment,
                        resistance.value(),
                        "kNm/m",
                        place.station().at(),
                        note)
                .withWorking(steps);
    }
}
