package org.slabcheck.core.system.plate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.slabcheck.core.code.Resistance;
import org.slabcheck.core.floor.ElementRef;
import org.slabcheck.core.result.Step;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Text;

/** The long-term deflection of one slab's worst spans and cantilevers, for whatever bars are tried. */
public final class Deflections {
    /** For panels whose deflection is checked with the rest of their slab. */
    public static final Deflections NONE = new Deflections(List.of(), slab -> Optional.empty());

    private static final Catalog TEXT = Catalog.of(Deflections.class);
    private static final int MOST_BAYS = 4;

    private final List<Sag> sags = new ArrayList<>();
    private final Function<ElementRef, Optional<Flexibility>> neighbours;

    /** A neighbour that could not be designed has no flexibility, and is taken as uncracked. */
    Deflections(List<Demand> pieces, Function<ElementRef, Optional<Flexibility>> neighbours) {
        this.neighbours = neighbours;
        Map<Plate, List<Demand>> byPlate = new LinkedHashMap<>();
        pieces.forEach(demand -> byPlate.computeIfAbsent(demand.plate(), key -> new ArrayList<>())
                .add(demand));
        byPlate.forEach((plate, demands) -> sags.addAll(Sag.of(
                plate, plate.chords().worstIn(demands.stream().map(Demand::zone).toList(), MOST_BAYS))));
    }

    /** With the id deflection.longTerm. Empty if no point of the slab is further from a support than its thickness. */
    public List<Placed> check(Flexibility own) {
        return sags.stream().map(sag -> check(sag, own)).toList();
    }

    /** The length in metres of the span that sags most for its length, or twice the reach of such a cantilever. */
    public OptionalDouble spanM() {
        return sags.stream()
                .mapToDouble(sag -> sag.chord().lengthM() * (sag.chord().isCantilever() ? 2 : 1))
                .findFirst();
    }

    private Placed check(Sag sag, Flexibility own) {
        Sag.Parts parts = sag.with(own, neighbours);
        double spanMm = 1000 * sag.chord().lengthM();
        boolean cantilever = sag.chord().isCantilever();
        Resistance limit = own.rules().deflectionLimit(spanMm, cantilever);
        double total = Math.max(0, parts.totalMm());
        Text note = cantilever ? TEXT.text("cantilever", spanMm / 1000) : TEXT.text("span", spanMm / 1000);
        return Placed.of("deflection.longTerm", TEXT.text("deflection"), total, limit, "mm", note, sag.at())
                .after(() -> List.of(
                        Step.given("δ_el", parts.elasticMm(), "mm"),
                        Step.of(
                                "δ_I",
                                parts.creep() * parts.elasticMm(),
                                "mm",
                                "δ_el EI / EI_I",
                                "{} × {}",
                                parts.elasticMm(),
                                parts.creep()),
                        Step.of(
                                "δ",
                                total,
                                "mm",
                                "δ_I + ∫ m̄ (1/r - 1/r_I) dA + ∫ m̄ / r_cs dA",
                                "{} + {} + {}",
                                parts.creep() * parts.elasticMm(),
                                parts.crackingMm(),
                                parts.shrinkageMm())));
    }
}
