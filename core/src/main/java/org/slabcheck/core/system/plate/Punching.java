package org.slabcheck.core.system.plate;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.slabcheck.core.code.PunchingRules;
import org.slabcheck.core.floor.MissingCheck;
import org.slabcheck.core.input.PunchingLinks;
import org.slabcheck.core.text.Catalog;

/** The punching checks of some panels, for whatever bars and links are tried. */
public final class Punching {
    private static final Catalog TEXT = Catalog.of(Punching.class);

    private final List<PunchingPlace> places;
    private final PunchingRules rules;

    public Punching(SlabEffects effects, PunchingRules rules) {
        this(effects.punchingPlaces(), rules);
    }

    private Punching(List<PunchingPlace> places, PunchingRules rules) {
        this.places = places;
        this.rules = rules;
    }

    /** Whether a column with no beam carries them. */
    public boolean isFlatSlab() {
        return places.stream().anyMatch(PunchingPlace::isColumn);
    }

    /** Whether a concentrated load stands on them, which the bottom bars resist. */
    public boolean hasLoads() {
        return places.stream().anyMatch(PunchingPlace::isLoad);
    }

    /** At every place but the {@link #overloadedCorner overloaded corners}. The links are taken to be at each of them. */
    public List<Placed> check(Sections sections, PunchingLinks links) {
        return places.stream()
                .flatMap(place -> place.check(rules, sections, links).stream()
                        .filter(check ->
                                !place.isAtCorner() || check.comparison().holds()))
                .toList();
    }

    /**
     * The worst corner of walls at which the elastic shear is too great. That is a singular point, which cracks and
     * uplift relieve by an unknown amount, so it is a doubt and no failure. One-way shear is checked there too.
     */
    public Optional<MissingCheck> overloadedCorner(Sections sections, PunchingLinks links) {
        return places.stream()
                .filter(PunchingPlace::isAtCorner)
                .flatMap(place -> place.check(rules, sections, links).stream())
                .filter(check -> !check.comparison().holds())
                .max(Comparator.comparingDouble(check -> Placed.worst(List.of(check))))
                .map(check -> new MissingCheck(
                        "punching.wallCorner",
                        TEXT.text("overloadedCorner", check.at().x(), check.at().y(), Placed.worst(List.of(check)))));
    }

    /** Only the worst few of the places that fail, on which bars can be tried quickly. */
    public Punching failing(Sections sections, PunchingLinks links, int most) {
        record Used(PunchingPlace place, double use) {}
        return new Punching(
                places.stream()
                        .filter(place -> !place.isAtCorner())
                        .map(place -> new Used(place, Placed.worst(place.check(rules, sections, links))))
                        .filter(each -> each.use() > 1)
                        .sorted(Comparator.comparingDouble(each -> -each.use()))
                        .limit(most)
                        .map(Used::place)
                        .toList(),
                rules);
    }

    /** The lightest links, no less than those given, with which every place holds. Empty if there are none. */
    public Optional<PunchingLinks> links(Sections sections, PunchingLinks least) {
        PunchingLinks links = least;
        for (PunchingPlace place : places) {
            if (!place.isAtCorner() && Placed.worst(place.check(rules, sections, links)) > 1) {
                Optional<PunchingLinks> own = place.links(rules, sections);
                if (own.isEmpty()) {
                    return own;
                }
                links = stronger(links, own.get());
            }
        }
        return Optional.of(links).filter(found -> Placed.worst(check(sections, found)) <= 1);
    }

    /** The links that come nearest where none will do. Empty if the first place may have none. */
    public Optional<PunchingLinks> strongestLinks(Sections sections) {
        return places.stream().findFirst().flatMap(place -> place.strongestLinks(rules, sections));
    }

    private static PunchingLinks stronger(PunchingLinks known, PunchingLinks next) {
        boolean keeps = known.links().areaMm2PerMm(1000) > next.links().areaMm2PerMm(1000)
                && known.links().spacingMm() <= next.links().spacingMm();
        return new PunchingLinks(keeps ? known.links() : next.links(), Math.max(known.reachMm(), next.reachMm()));
    }
}
