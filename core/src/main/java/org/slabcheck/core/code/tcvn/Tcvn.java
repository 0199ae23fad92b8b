package org.slabcheck.core.code.tcvn;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.slabcheck.core.code.Categories;
import org.slabcheck.core.code.CodeOptions;
import org.slabcheck.core.code.Combination;
import org.slabcheck.core.code.ConcreteRules;
import org.slabcheck.core.code.DesignCode;
import org.slabcheck.core.code.Parameters;
import org.slabcheck.core.code.Strengths;
import org.slabcheck.core.floor.Action;
import org.slabcheck.core.input.ConcreteGrade;
import org.slabcheck.core.input.InputKey;
import org.slabcheck.core.input.InputKeys;
import org.slabcheck.core.input.Source;
import org.slabcheck.core.input.Sourced;
import org.slabcheck.core.input.SteelGrade;
import org.slabcheck.core.result.Parameter;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Numbers;
import org.slabcheck.core.text.Text;

/** The Vietnamese standards for loads and for concrete structures. */
public record Tcvn(Parameters values, int consequenceClass) implements DesignCode {
    private static final Catalog TEXT = Catalog.of(Tcvn.class);
    private static final Parameters BASE = Parameters.read(Tcvn.class, "parameters.txt");
    private static final Categories CATEGORIES = Categories.read(Tcvn.class, "categories.txt");

    public static final Tcvn STANDARD = of(CodeOptions.NONE);

    public static Tcvn of(CodeOptions options) {
        return new Tcvn(BASE.with(options.parameters()), options.consequenceClass());
    }

    @Override
    public String key() {
        return "tcvn";
    }

    @Override
    public String standards() {
        return "TCVN 2737:2023, TCVN 5574:2018";
    }

    @Override
    public List<Parameter> parameters() {
        List<Parameter> parameters =
                new ArrayList<>(List.of(new Parameter("gammaN", importance(), "TCVN 2737:2023 Table H.1")));
        parameters.addAll(values.listed());
        parameters.add(new Parameter(
                "longTermShareWithoutCategory", quasiPermanent().factor(Action.IMPOSED, ""), "TCVN 2737:2023 8.3.3"));
        parameters.add(new Parameter("poisson", Strengths.POISSON, "TCVN 5574:2018 6.1.3"));
        return parameters;
    }

    @Override
    public List<InputKey<?>> parameterKeys() {
        return values.keys();
    }

    @Override
    public List<Sourced<?>> defaults() {
        Text builtIn = TEXT.text("builtIn");
        return List.of(
                InputKeys.CONCRETE.read("B25", Source.DEFAULT, builtIn),
                InputKeys.STEEL.read("CB400-V", Source.DEFAULT, builtIn),
                InputKeys.COVER.read("20", Source.DEFAULT, builtIn),
                InputKeys.SUPERIMPOSED_DEAD.read("1.5", Source.DEFAULT, builtIn),
                InputKeys.IMPOSED.read("2.0", Source.DEFAULT, TEXT.text("offices")));
    }

    @Override
    public double concreteWeightKnM3() {
        return values.get("concreteWeightKnM3");
    }

    /** All imposed loads on a floor count as one load, which leads. */
    @Override
    public List<Combination> ultimate() {
        return List.of(new Combination(
                "(1)",
                "TCVN 2737:2023 6.2 (1)",
                (action, category) -> importance()
                        * values.get(
                                switch (action) {
                                    case PERMANENT -> "gammaStructure";
                                    case FINISHES -> "gammaFinishes";
                                    case IMPOSED ->
                                        List.of("F", "G")
                                                        .contains(category(category)
                                                                .name())
                                                ? "gammaTraffic"
                                                : "gammaImposed";
                                })));
    }

    /** The standard has no such combination, and checks cracks under the total load. */
    @Override
    public Combination frequent() {
        return characteristic();
    }

    @Override
    public Combination quasiPermanent() {
        return new Combination(
                "long-term",
                "TCVN 2737:2023 8.3.3",
                (action, category) -> action.isPermanent()
                        ? 1
                        : values.find("longTermShare")
                                .orElseGet(() -> category(category).psi2()));
    }

    @Override
    public Categories categories() {
        return CATEGORIES;
    }

    @Override
    public ConcreteRules rules(Materials materials) {
        return new TcvnRules(classOf(materials.concrete()), SteelClass.of(materials.steel()), materials, values);
    }

    @Override
    public Optional<Conversion> converted(ConcreteGrade grade) {
        String name = "B" + Numbers.brief(classOf(grade).b());
        return name.equals(grade.name())
                ? Optional.empty()
                : Optional.of(new Conversion(name, Text.sentences(List.of(grade.reading(), TEXT.text("classBelow")))));
    }

    @Override
    public Optional<Conversion> converted(SteelGrade grade) {
        SteelClass steel = SteelClass.of(grade);
        return grade.name().startsWith("CB")
                ? Optional.empty()
                : Optional.of(new Conversion(
                        "Rs " + Numbers.brief(steel.rs()), TEXT.text("otherSteel", grade, steel.rsSer())));
    }

    private ConcreteClass classOf(ConcreteGrade grade) {
        return ConcreteClass.of(grade, values.get("humidityPercent"));
    }

    private double importance() {
        return List.of(0.87, 1.0, 1.15).get(consequenceClass - 1);
    }
}
