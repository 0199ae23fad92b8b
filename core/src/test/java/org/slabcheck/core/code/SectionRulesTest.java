package org.slabcheck.core.code;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.slabcheck.core.code.en.Eurocode;
import org.slabcheck.core.code.tcvn.Tcvn;
import org.slabcheck.core.input.Bars;
import org.slabcheck.core.input.FireRating;
import org.slabcheck.core.input.ShearLinks;
import org.slabcheck.core.result.Parameter;
import org.slabcheck.core.result.Step;

/** The branches and caps that no published example reaches, worked by hand. */
class SectionRulesTest {
    private static CrossSection slab(double h, double d, double area) {
        return CrossSection.slab(h).withTension(BarLayer.of(area, d));
    }

    private static CrossSection slab(double h, double d, String bars) {
        return CrossSection.slab(h).withTension(BarLayer.of(Bars.parse(bars).orElseThrow(), d));
    }

    @Test
    void steelBeyondTheDuctilityLimitAddsNothing() {
        // 0.8 x 0.448 x (1 - 0.4 x 0.448) x 20 MPa x 200 mm squared.
        assertThat(Rules.EN.bending(slab(240, 200, 8000)).value()).isCloseTo(235.3, within(0.1));
        // C70/85: lambda 0.75, eta 0.9, ultimate strain 0.002656, so x/d = 0.3265.
        assertThat(Rules.of(Eurocode.RECOMMENDED, "C70/85", "B500B", "")
                        .bending(slab(240, 200, 9000))
                        .value())
                .isCloseTo(361.0, within(0.3));
    }

    @Test
    void compressionBarsHelpOnlyBeyondThatLimit() {
        BarLayer compressed = BarLayer.of(1000, 45);

        // At x = 89.6 mm, bars 45 mm deep have 700 x (1 - 45 / 89.6) = 348.4 MPa, on a lever of 155 mm.
        assertThat(Rules.EN
                        .bending(slab(240, 200, 8000).withCompression(compressed))
                        .value())
                .isCloseTo(235.3 + 54.0, within(0.1));
        assertThat(Rules.EN
                        .bending(slab(240, 200, 1000).withCompression(compressed))
                        .value())
                .isCloseTo(82.2, within(0.1));
    }

    @Test
    void theRequiredSteelResistsItsMomentInAnySection() {
        Random random = new Random(1);
        for (int i = 0; i < 200; i++) {
            ConcreteRules rules = i % 2 == 0 ? Rules.EN : Rules.TCVN;
            double h = random.nextDouble(200, 500);
            CrossSection bare = CrossSection.rectangle(random.nextDouble(100, 400), h)
                    .withCompressedFlange(random.nextDouble(900), random.nextDouble(30, 90))
                    .withTensionFlange(random.nextDouble(900), random.nextDouble(30, 90));
            double moment = random.nextDouble(1, 150);
            ConcreteRules.RequiredSteel steel = rules.required(bare, moment);
            CrossSection section = bare.withTension(bare.tension().withArea(1.0001 * steel.tensionMm2()))
                    .withCompression(bare.compression().withArea(1.0001 * steel.compressionMm2()));

            assertThat(rules.bending(section).value()).isBetween(moment, 1.151 * moment);
        }
    }

    @Test
    void tcvnAsksMoreOfASectionThatIsWeakerThanItsCrackingMoment() {
        // 250 / 1.15 mm2 at 350 MPa, with x = 5.25 mm.
        assertThat(Rules.TCVN.bending(slab(300, 270, 250)).value()).isCloseTo(20.34, within(0.01));
    }

    @Test
    void tcvnWeakensConcreteOnlyWhereLastingLoadsGovern() {
        CrossSection section = slab(200, 170, 500);

        assertThat(Rules.TCVN.underLasting(0.85).shear().resistance(section).value())
                .isCloseTo(89.25, within(0.01));
        assertThat(Rules.TCVN.underLasting(1).shear().resistance(section).value())
                .isCloseTo(0.9 * 89.25, within(0.01));
        assertThat(Rules.TCVN
                        .shear()
                        .resistance(section, ShearLinks.none(), 170)
                        .value())
                .isCloseTo(2.5 * 89.25, within(0.01));
    }

    @Test
    void shearHasItsCapsOnSizeAndSteel() {
        assertThat(Rules.EN.shear().resistance(slab(190, 150, 6000)).value()).isCloseTo(140.9, within(0.1));
        // 324 mm x 0.528 x 20 MPa / 2.
        assertThat(Rules.EN
                        .shear()
                        .resistance(slab(400, 360, 1000), new ShearLinks.Smeared(50_000))
                        .value())
                .isCloseTo(1710.7, within(0.1));
        assertThat(Rules.EN.shear().links(slab(190, 150, 1000), 200)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.2, 2, 3})
    void designedLinksCarryTheShear(double times) {
        for (ConcreteRules rules : List.of(Rules.EN, Rules.TCVN)) {
            for (CrossSection section : List.of(
                    slab(300, 260, 1500), CrossSection.rectangle(150, 400).withTension(BarLayer.of(400, 360)))) {
                double shear = times * rules.shear().resistance(section).value();
                ShearLinks links = rules.shear().links(section, shear).orElseThrow();

                assertThat(rules.shear().resistance(section, links).value()).isGreaterThanOrEqualTo(shear);
                // Two legs of 6 mm at 250 mm are about the least that can be built.
                assertThat(links.areaMm2PerMm(section.webMm()))
                        .isLessThan(Math.max(0.33, 1.6 * rules.shear().linksNeededMm2PerMm(section, shear)));
            }
        }
    }

    @Test
    void aEurocodeCrackOpensUnderTheTotalLoadAndIsMeasuredUnderTheLastingOne() {
        DesignCode code = Eurocode.of(
                new CodeOptions(CodeOptions.Annex.RECOMMENDED, false, 2, List.of(new Parameter("creep", 2, ""))));
        ServiceRules rules = Rules.of(code, "C30/37", "B500B", "").service();

        // Ratio 18.27, x = 55.83 mm, 263.6 MPa, rho 0.01569, sr,max 215.0 mm and a strain of 0.000913.
        assertThat(rules.cracking(slab(200, 169, "d12@150"), 40, 29.9).get(0).demand())
                .isCloseTo(0.196, within(0.002));
        // Bars further apart: x = 45.47 mm, 287.3 MPa and the least strain over 1.3 (h - x).
        assertThat(rules.cracking(slab(200, 169, "d12@250"), 30, 20).get(0).demand())
                .isCloseTo(0.173, within(0.002));
        assertThat(rules.cracking(slab(200, 169, "d12@250"), 19, 19).get(0).demand())
                .isZero();
        assertThat(rules.cracking(slab(200, 169, 0), 25, 10).get(0).holds()).isFalse();
    }

    @Test
    void curvatureNeverFallsAsTheMomentGrows() {
        for (ConcreteRules rules : List.of(Rules.EN, Rules.TCVN)) {
            for (double area : new double[] {0, 300, 2000}) {
                ServiceRules.Curvature curvature = rules.service().curvature(slab(200, 170, area));

                assertThat(IntStream.range(0, 80)
                                .mapToObj(m -> curvature.longTerm(m, 0.7 * m))
                                .toList())
                        .isSorted()
                        .allMatch(Double::isFinite);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"900, false, 7.5", "5600, false, 28.67", "9000, false, 39", "1500, true, 20", "30000, false, 100"})
    void tcvnInterpolatesItsDeflectionLimits(double span, boolean cantilever, double limit) {
        assertThat(Rules.TCVN.service().deflectionLimit(span, cantilever).value())
                .isCloseTo(limit, within(0.01));
    }

    @ParameterizedTest
    @CsvSource({
        "en, C25/30, '', 12, 20", "en, C25/30, '', 25, 25", "en, C25/30, XC1, 16, 26", "en, C25/30, XC3, 12, 30",
                "en, C35/45, XC3, 12, 25",
        "en, C30/37, XC4 XD3 XF2, 12, 50", "tcvn, B25, '', 10, 15", "tcvn, B25, indoor, 10, 20",
                "tcvn, B25, outdoor, 10, 30", "tcvn, B25, XS1, 10, 45"
    })
    void coverFollowsExposureAndBond(String code, String concrete, String exposure, double diameter, double cover) {
        ConcreteRules rules =
                Rules.of(code.equals("en") ? Eurocode.RECOMMENDED : Tcvn.STANDARD, concrete, "B500B", exposure);

        assertThat(rules.detailing().cover(diameter).value()).isEqualTo(cover);
    }

    @Test
    void fireTakesTheTableOfTheFloorsKind() {
        Function<FireMember, List<Double>> needs =
                member -> Rules.EN.detailing().fire(new FireRating(90), member).stream()
                        .map(Comparison::demand)
                        .toList();

        assertThat(needs.apply(FireMember.oneWay(150, 25, false))).containsExactly(100.0, 30.0);
        assertThat(needs.apply(FireMember.oneWay(150, 25, true))).containsExactly(100.0, 15.0);
        assertThat(needs.apply(FireMember.twoWay(150, 25, false, 1.8))).containsExactly(100.0, 20.0);
        assertThat(needs.apply(FireMember.flat(180, 25))).containsExactly(200.0, 25.0);
        assertThat(needs.apply(FireMember.ribs(true, 80, 140, 30, true))).containsExactly(100.0, 120.0, 30.0);
        assertThat(needs.apply(FireMember.ribs(false, 80, 500, 30, false))).containsExactly(100.0, 150.0, 35.0);
        assertThat(Rules.TCVN
                        .detailing()
                        .fire(new FireRating(45), FireMember.flat(180, 25))
                        .get(0)
                        .note())
                .asString()
                .contains("EN 1992-1-2");
    }

    /** A step whose pattern and numbers disagree would fail only when a sheet shows it. */
    @Test
    void everyWorkingCanBeWrittenAndEndsInItsValue() {
        CrossSection tee = CrossSection.rectangle(150, 400)
                .withCompressedFlange(600, 30)
                .withTension(new BarLayer(3000, 350, 25, 60))
                .withCompression(BarLayer.of(200, 40));
        for (ConcreteRules rules :
                List.of(Rules.EN, Rules.TCVN, Rules.of(Eurocode.RECOMMENDED, "B25", "CB240-T", "XC3"))) {
            for (CrossSection section : List.of(slab(300, 270, "d8@200"), tee)) {
                ShearRules shear = rules.shear();
                DetailingRules detailing = rules.detailing();
                assertThat(List.of(
                                rules.bending(section),
                                rules.plainBending(section),
                                rules.axisLimit(),
                                shear.resistance(section),
                                shear.crushing(section),
                                shear.resistance(section, ShearLinks.none(), 300),
                                shear.resistance(section, new ShearLinks.Smeared(4000)),
                                shear.widestLinkSpacing(section),
                                rules.service().crackingMoment(section),
                                rules.service().deflectionLimit(5000, false),
                                detailing.leastArea(section),
                                detailing.mostArea(section),
                                detailing.widestSpacing(200, true),
                                detailing.widestSpacing(200, false),
                                detailing.clearGap(12, true),
                                detailing.cover(12),
                                detailing.flangeWidth(150, 900, 60, 6000)))
                        .allSatisfy(each -> assertThat(each.working())
                                .last()
                                .extracting(Step::value)
                                .isEqualTo(each.value()));
                for (double moment : new double[] {1, 100}) {
                    assertThat(rules.service().cracking(section, moment, moment))
                            .allMatch(check -> !check.steps().get().isEmpty());
                    assertThat(rules.service().curvature(section).working(moment, moment))
                            .isNotEmpty();
                }
            }
        }
    }
}
