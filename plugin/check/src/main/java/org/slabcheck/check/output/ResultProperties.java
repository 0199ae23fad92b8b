package org.slabcheck.check.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.slabcheck.check.finding.Review;
import org.slabcheck.check.finding.Utilisation;
import org.slabcheck.core.floor.MissingCheck;
import org.slabcheck.core.result.Check;
import org.slabcheck.core.result.SlabResult;
import org.slabcheck.core.text.Language;
import org.slabcheck.core.text.Numbers;
import org.slabcheck.ifc.write.PropertyValue;
import org.slabcheck.ifc.write.PropertyValue.Label;
import org.slabcheck.ifc.write.PropertyValue.LongText;
import org.slabcheck.ifc.write.PropertyValue.Real;

/** The property set that carries a slab's result. Users filter by these names, so none is ever renamed. */
public final class ResultProperties {
    public static final String SET_NAME = "SlabCheck_Result";

    /** Stands for a figure or check that does not exist. A utilisation of 0 would read as safe. */
    private static final String NOT_APPLICABLE = "n/a";

    private ResultProperties() {}

    static List<PropertyValue> of(SlabResult slab, Review review) {
        Language language = review.language();
        Optional<Check> governing = slab.governing();
        List<PropertyValue> properties = new ArrayList<>();
        properties.add(new Label("Status", slab.status().name()));
        properties.add(
                governing.isPresent()
                        ? new Real("Utilisation", Utilisation.value(governing.get()))
                        : new Label("Utilisation", NOT_APPLICABLE));
        properties.add(new Label("GoverningCheck", governing.map(Check::id).orElse(NOT_APPLICABLE)));
        properties.add(new LongText("Reason", slab.reason().in(language)));
        governing.ifPresent(check -> {
            properties.add(new Label("Clause", check.clause()));
            properties.add(new Label("Demand", Numbers.brief(check.demand()) + " " + check.unit()));
            properties.add(new Label("Resistance", Numbers.brief(check.resistance()) + " " + check.unit()));
        });
        governing
                .flatMap(Check::remedy)
                .ifPresent(remedy -> properties.add(new LongText("Remedy", remedy.in(language))));
        slab.system().ifPresent(system -> properties.add(new Label("System", system)));
        slab.findings().ifPresent(findings -> {
            if (!findings.missing().isEmpty()) {
                String ids = findings.missing().stream().map(MissingCheck::id).collect(Collectors.joining(", "));
                properties.add(new LongText("MissingChecks", ids));
            }
        });
        review.waiver(slab).ifPresent(reason -> properties.add(new LongText("Waiver", reason)));
        return List.copyOf(properties);
    }
}
