package org.slabcheck.core.result;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.slabcheck.core.floor.MissingCheck;
import org.slabcheck.core.input.Input;
import org.slabcheck.core.input.Source;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Numbers;
import org.slabcheck.core.text.Text;

/** A slab's status and the reason for it, in whole sentences. */
public record Verdict(Status status, Text reason) {
    private static final Catalog TEXT = Catalog.of(Verdict.class);

    /** The only way to PASS, PROVISIONAL or FAIL. */
    static Verdict of(Findings findings) {
        if (findings.checks().isEmpty() && findings.missing().isEmpty()) {
            throw new IllegalArgumentException("A verdict needs at least one check");
        }
        List<Text> sentences = new ArrayList<>();
        findings.checks().stream()
                .filter(check -> !check.holds())
                .sorted(Comparator.comparingDouble(Check::utilisation).reversed())
                .forEach(check -> sentences.add(failure(check)));
        boolean fails = !sentences.isEmpty();
        List<Text> doubts = doubts(findings);
        if (!fails && !findings.checks().isEmpty()) {
            sentences.add(doubts.isEmpty() ? TEXT.text("holds") : TEXT.text("holdsSoFar"));
        }
        sentences.addAll(doubts);
        Status holding = doubts.isEmpty() ? Status.PASS : Status.PROVISIONAL;
        return new Verdict(fails ? Status.FAIL : holding, Text.sentences(sentences));
    }

    private static Text failure(Check check) {
        // Two numbers that round alike get the decimals that tell them apart.
        boolean alike = Numbers.brief(check.demand()).equals(Numbers.brief(check.resistance()));
        Object demand = alike ? Numbers.fixed(check.demand(), 6) : check.demand();
        Object resistance = alike ? Numbers.fixed(check.resistance(), 6) : check.resistance();
        return switch (check.family()) {
            case "deflection", "cracking" -> TEXT.text("exceeds", check.title(), demand, resistance, check.unit());
            case "detailing", "fire" -> TEXT.text("breaks", check.title(), demand, resistance, check.unit());
            default -> TEXT.text("fails", check.title(), demand, resistance, check.unit());
        };
    }

    private static List<Text> doubts(Findings findings) {
        List<Text> doubts = new ArrayList<>();
        List<String> defaults = named(findings.inputs(), Source.DEFAULT);
        if (!defaults.isEmpty()) {
            doubts.add(TEXT.text("defaults", defaults));
        }
        List<String> designed = named(findings.inputs(), Source.DESIGNED);
        if (!designed.isEmpty()) {
            doubts.add(TEXT.text("designed", designed));
        }
        if (!findings.missing().isEmpty()) {
            doubts.add(TEXT.text(
                    "missing",
                    findings.missing().stream().map(MissingCheck::title).toList()));
        }
        return doubts;
    }

    private static List<String> named(List<Input> inputs, Source source) {
        return inputs.stream()
                .filter(input -> input.source() == source)
                .map(input -> input.name() + " " + input.value())
                .toList();
    }
}
