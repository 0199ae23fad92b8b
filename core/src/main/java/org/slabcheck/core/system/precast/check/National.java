package org.slabcheck.core.system.precast.check;

import java.util.HashMap;
import java.util.Map;
import org.slabcheck.core.code.DesignCode;

/** The parameters that the rules for precast floors share with the design code, or else their recommended values. */
public record National(double gammaC, double gammaS, double alphaCc, double humidityPercent, double deflectionRatio) {
    public static National of(DesignCode code) {
        Map<String, Double> given = new HashMap<>();
        code.parameters().stream()
                .filter(parameter -> Double.isFinite(parameter.value()))
                .forEach(parameter -> given.put(parameter.name(), parameter.value()));
        return new National(
                given.getOrDefault("gammaC", 1.5),
                given.getOrDefault("gammaS", 1.15),
                given.getOrDefault("alphaCc", 1.0),
                given.getOrDefault("humidityPercent", 50.0),
                given.getOrDefault("deflectionRatio", 250.0));
    }
}
