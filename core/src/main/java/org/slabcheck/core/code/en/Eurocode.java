package org.slabcheck.core.code.en;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.slabcheck.core.code.Categories;
import org.slabcheck.core.code.CodeOptions;
import org.slabcheck.core.code.Combination;
import org.slabcheck.core.code.ConcreteRules;
import org.slabcheck.core.code.DesignCode;
import org.slabcheck.core.code.Strengths;
import org.slabcheck.core.code.UseCategory;
import org.slabcheck.core.input.ConcreteGrade;
import org.slabcheck.core.input.InputKey;
import org.slabcheck.core.input.InputKeys;
import org.slabcheck.core.input.Source;
import org.slabcheck.core.input.Sourced;
import org.slabcheck.core.input.SteelGrade;
import org.slabcheck.core.result.Parameter;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Text;

/** The first-generation Eurocodes. */
public record Eurocode(NationalParameters national) implements DesignCode {
    public static final Eurocode RECOMMENDED = new Eurocode(NationalParameters.RECOMMENDED);

    private static final Catalog TEXT = Catalog.of(Eurocode.class);

    public static Eurocode of(CodeOptions options) {
        return new Eurocode(NationalParameters.of(options));
    }

    @Override
    public String key() {
        return "en";
    }

    @Override
    public String standards() {
        return "EN 1990, EN 1991-1-1, EN 1992-1-1:2004"
                + (national.options().annex() == CodeOptions.Annex.UK ? ", UK NA" : "");
    }

    @Override
    public List<Parameter> parameters() {
        List<Parameter> parameters = new ArrayList<>(national.values().listed());
        if (!national.options().splitCombination()) {
            parameters.removeIf(parameter -> parameter.name().equals("xi"));
        }
        parameters.add(new Parameter("kFi", consequenceFactor(), "EN 1990 Table B3"));
        parameters.add(new Parameter("psi0WithoutCategory", psi("psi0", "", UseCategory::psi0), "EN 1990 Table A1.1"));
        parameters.add(new Parameter("psi2WithoutCategory", psi("psi2", "", UseCategory::psi2), "EN 1990 Table A1.1"));
        parameters.add(new Parameter("poisson", Strengths.POISSON, "EN 1992-1-1 3.1.3(4)"));
        return parameters;
    }

    @Override
    public List<InputKey<?>> parameterKeys() {
        return national.values().keys();
    }

    @Override
    public List<Sourced<?>> defaults() {
        Text builtIn = TEXT.text("builtIn");
        return List.of(
                InputKeys.CONCRETE.read("C25/30", Source.DEFAULT, builtIn),
                InputKeys.STEEL.read("B500B", Source.DEFAULT, builtIn),
                InputKeys.COVER.read("25", Source.DEFAULT, builtIn),
                InputKeys.SUPERIMPOSED_DEAD.read("1.5", Source.DEFAULT, builtIn),
                InputKeys.IMPOSED.read("3.0", Source.DEFAULT, TEXT.text("offices")));
    }

    @Override
    public double concreteWeightKnM3() {
        return national.values().get("concreteWeightKnM3");
    }

    /** All imposed loads on a floor count as one action, which leads. */
    @Override
    public List<Combination> ultimate() {
        double dead = consequenceFactor() * national.values().get("gammaG");
        double live = consequenceFactor() * national.values().get("gammaQ");
        if (!national.options().splitCombination()) {
            return List.of(new Combination(
                    "6.10", "EN 1990 (6.10)", (action, category) -> action.isPermanent() ? dead : live));
        }
        double reduced = national.values().get("xi") * dead;
        return List.of(
                new Combination(
                        "6.10a",
                        "EN 1990 (6.10a)",
                        (action, category) ->
                                action.isPermanent() ? dead : live * psi("psi0", category, UseCategory::psi0)),
                new Combination(
                        "6.10b", "EN 1990 (6.10b)", (action, category) -> action.isPermanent() ? reduced : live));
    }

    @Override
    public Combination frequent() {
        return new Combination(
                "frequent",
                "EN 1990 6.5.3",
                (action, category) -> action.isPermanent() ? 1 : psi("psi1", category, UseCategory::psi1));
    }

    @Override
    public Combination quasiPermanent() {
        return new Combination(
                "quasi-permanent",
                "EN 1990 6.5.3",
                (action, category) -> action.isPermanent() ? 1 : psi("psi2", category, UseCategory::psi2));
    }

    @Override
    public Categories categories() {
        return national.categories();
    }

    @Override
    public ConcreteRules rules(Materials materials) {
        return new EnRules(materials, national.values());
    }

    @Override
    public Optional<Conversion> converted(ConcreteGrade grade) {
        return grade.basis() == ConcreteGrade.Basis.BOTH
                ? Optional.empty()
                : Optional.of(new Conversion(grade.asClass(), grade.reading()));
    }

    @Override
    public Optional<Conversion> converted(SteelGrade grade) {
        if (grade.name().matches("B\\d.*")) {
            return Optional.empty();
        }
        Text how = grade.fykMpa() < 400 ? TEXT.text("weakSteel", grade) : TEXT.text("otherSteel", grade);
        return Optional.of(new Conversion("fyk " + grade.fykMpa(), how));
    }

    private double consequenceFactor() {
        return List.of(0.9, 1.0, 1.1).get(national.options().consequenceClass() - 1);
    }

    private double psi(String name, String category, ToDoubleFunction<UseCategory> tabulated) {
        return national.values().find(name).orElseGet(() -> tabulated.applyAsDouble(category(category)));
    }
}
