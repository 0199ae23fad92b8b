package org.slabcheck.core.spec.precast;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.slabcheck.core.text.Numbers;

/** The share of a load that the loaded unit carries, then that of each further unit to one side. */
public record Factors(List<Double> shares) {
    private static final Pattern SEPARATOR = Pattern.compile("[,;\\s]+");
    private static final Pattern SHARE = Pattern.compile("0?\\.\\d+|0|1(\\.0*)?");

    public static Optional<Factors> parse(String text) {
        List<String> words = SEPARATOR.splitAsStream(text).toList();
        return Optional.of(words)
                .filter(all -> !all.isEmpty() && all.stream().allMatch(SHARE.asMatchPredicate()))
                .map(all -> new Factors(all.stream().map(Double::valueOf).toList()))
                .filter(factors -> factors.shares.get(0) >= 0.05);
    }

    @Override
    public String toString() {
        return shares.stream().map(Numbers::brief).collect(Collectors.joining(", "));
    }
}
