package org.slabcheck.ifc.floors.precast;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.slabcheck.core.floor.SystemKind;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Text;
import org.slabcheck.ifc.building.Body;
import org.slabcheck.ifc.building.Vocabulary;
import org.slabcheck.ifc.model.MaterialLayer;

/**
 * An element that may be precast, and what it is taken for.
 *
 * @param kind {@code SOLID} for one that is precast, of a kind that cannot be told
 */
record Candidate(Body body, UnitShape shape, SystemKind kind, Text why) {
    private static final Catalog TEXT = Catalog.of(Candidate.class);
    /** Up to this depth, in metres, precast concrete is a plank that needs a topping. */
    static final double THICKEST_PLANK_M = 0.111;

    private static final double WIDEST_UNIT_M = 1.31;
    private static final double WIDEST_CORED_M = 2.5;
    /** A beam or a proxy that is drawn solid and narrower than this needs a sure name. */
    private static final double NARROWEST_M = 0.55;

    static Optional<Candidate> of(Body body, Optional<SystemKind> stated, boolean isSlab, Cutter cutter) {
        List<String> names = names(body);
        if (isSlab && stated.isEmpty() && body.solid().cells().size() < 3 && !isNamed(names)) {
            return Optional.empty();
        }
        UnitShape shape = UnitShape.of(body, cutter);
        boolean flat = isSlab
                || shape.cores() > 0
                || shape.ribs() > 0
                || (shape.widthM() > shape.depthM() && shape.depthM() > 0.035);
        boolean broad = isSlab
                || shape.cores() > 1
                || shape.ribs() > 1
                || (shape.widthM() > NARROWEST_M && shape.widthM() > 2 * shape.depthM());
        if (!flat) {
            return Optional.empty();
        }
        if (stated.isPresent()) {
            return stated.filter(kind -> broad
                            && (kind == SystemKind.HOLLOW_CORE
                                    || kind == SystemKind.DOUBLE_TEE
                                    || kind == SystemKind.PLANK))
                    .map(kind -> new Candidate(body, shape, kind, TEXT.text("byUser")));
        }
        Finder finder = new Finder(body, shape, names);
        Optional<Candidate> sure = finder.named(
                        Words.DOUBLE_TEE,
                        SystemKind.DOUBLE_TEE,
                        shape.cores() == 0 && shape.depthM() > THICKEST_PLANK_M && (broad || shape.ribs() > 0))
                .or(() -> finder.named(
                        Words.HOLLOW_CORE, SystemKind.HOLLOW_CORE, shape.ribs() == 0 && shape.depthM() > 0.095))
                .or(() -> finder.named(
                        Words.JOISTS,
                        SystemKind.PLANK,
                        isSlab && shape.depthM() > THICKEST_PLANK_M && shape.ribs() == 0))
                .or(() -> finder.named(Words.FILIGREE, SystemKind.PLANK, isSlab || shape.depthM() < THICKEST_PLANK_M));
        return sure.or(() -> broad ? finder.byShape().or(() -> finder.byHint(isSlab)) : Optional.empty());
    }

    static boolean isNamed(List<String> names) {
        return Stream.of(
                        Words.HOLLOW_CORE,
                        Words.DOUBLE_TEE,
                        Words.FILIGREE,
                        Words.JOISTS,
                        Words.MAYBE_HOLLOW,
                        Words.MAYBE_TEE,
                        Words.PRECAST,
                        Words.PLANK)
                .anyMatch(words -> words.firstIn(names).isPresent());
    }

    /** Whether it is a plank alone, without the concrete that is cast on it. */
    boolean isBarePlank() {
        return kind == SystemKind.PLANK && shape.depthM() < THICKEST_PLANK_M;
    }

    private static List<String> names(Body body) {
        return Stream.concat(
                        body.names().stream(),
                        body.element().whole().filter(whole -> whole.isA("IfcElementAssembly")).stream()
                                .map(whole -> whole.ref().name()))
                .toList();
    }

    private record Finder(Body body, UnitShape shape, List<String> names) {
        Optional<Candidate> named(Vocabulary words, SystemKind kind, boolean fits) {
            return words.firstIn(names)
                    .filter(name -> fits)
                    .map(name -> new Candidate(body, shape, kind, TEXT.text("byName", name)));
        }

        Optional<Candidate> byShape() {
            boolean inSitu = Words.IN_SITU.firstIn(names).isPresent();
            if (shape.cores() > 1 && shape.depthM() < 0.55 && shape.widthM() > 1.4 * shape.depthM()) {
                boolean narrow = shape.widthM() < (inSitu ? WIDEST_UNIT_M : WIDEST_CORED_M);
                boolean hinted = !inSitu
                        && Stream.of(Words.PRECAST, Words.PLANK)
                                .anyMatch(words -> words.firstIn(names).isPresent());
                if ((narrow || hinted) && shape.coreRun(body.solid()) > (narrow ? 0.6 : 0.99)) {
                    return Optional.of(new Candidate(body, shape, SystemKind.HOLLOW_CORE, TEXT.text("byCores")));
                }
            }
            return Optional.of(new Candidate(body, shape, SystemKind.DOUBLE_TEE, TEXT.text("byRibs")))
                    .filter(any -> !inSitu && shape.isDoubleTee());
        }

        /** Words such as "precast" or "HC" also appear on beams, and on slabs that are cast in place. */
        Optional<Candidate> byHint(boolean isSlab) {
            boolean solid = shape.cores() == 0 && shape.ribs() == 0;
            boolean thin = solid && shape.depthM() < THICKEST_PLANK_M;
            boolean unit = solid
                    && !thin
                    && shape.widthM() < WIDEST_UNIT_M
                    && shape.lengthM() > 1.5 * shape.widthM()
                    && shape.depthM() < 0.51;
            boolean ribbed = shape.ribs() > 1 && shape.widthM() < 3.7;
            Optional<MaterialLayer> layer = Words.precastLayer(body);
            boolean half = layer.filter(precast -> precast.thicknessM() < THICKEST_PLANK_M)
                    .isPresent();
            boolean capitals = solid
                    && isSlab
                    && !thin
                    && names.stream()
                            .anyMatch(name -> name.matches("(?s).*(?<!\\p{L})HC[SUP]?[ _-]?[1-5]\\d[05](?!\\d).*"));
            return named(Words.MAYBE_TEE, SystemKind.DOUBLE_TEE, ribbed)
                    .or(() -> named(Words.PRECAST, SystemKind.DOUBLE_TEE, ribbed))
                    .or(() -> named(
                            Words.MAYBE_HOLLOW,
                            SystemKind.HOLLOW_CORE,
                            (unit || capitals) && Words.IN_SITU.firstIn(names).isEmpty()))
                    .or(() -> named(Words.PLANK, SystemKind.HOLLOW_CORE, unit && !half))
                    .or(() -> named(Words.PLANK, SystemKind.PLANK, solid && (isSlab || thin)))
                    .or(() -> named(Words.PRECAST, SystemKind.PLANK, isSlab && (thin || half)))
                    .or(() -> named(Words.PRECAST, SystemKind.HOLLOW_CORE, isSlab && unit))
                    .or(() -> named(
                            Words.PRECAST,
                            SystemKind.SOLID,
                            isSlab && solid && Words.IN_SITU.firstIn(names).isEmpty()));
        }
    }
}
