package org.slabcheck.core.code.en;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.slabcheck.core.code.BarLayer;
import org.slabcheck.core.code.Comparison;
import org.slabcheck.core.code.ConcreteRules;
import org.slabcheck.core.code.CrossSection;
import org.slabcheck.core.code.Parameters;
import org.slabcheck.core.code.Resistance;
import org.slabcheck.core.code.ServiceRules;
import org.slabcheck.core.code.Strengths;
import org.slabcheck.core.code.Titles;
import org.slabcheck.core.code.Transformed;
import org.slabcheck.core.result.Step;

/** Cracking and deflection by EN 1992-1-1 section 7. */
record EnService(Concrete concrete, Strengths strengths, boolean ribbed, double crackLimitMm, Parameters national)
        implements ServiceRules {
    @Override
    public Resistance crackingMoment(CrossSection section) {
        double modulus = Transformed.uncracked(section, Strengths.STEEL_MODULUS / strengths.ecm() - 1)
                .modulusMm3(section);
        double moment = strengths.fctm() * modulus / 1e6;
        return new Resistance(
                moment,
                "EN 1992-1-1 7.1(2)",
                () -> List.of(Step.of("M_cr", moment, "kNm", "f_ctm W", "{} × {} / 10^6", strengths.fctm(), modulus)));
    }

    /** A section that the total load has cracked stays cracked under the lasting load. */
    @Override
    public List<Comparison> cracking(CrossSection section, double totalKnm, double lastingKnm) {
        BarLayer bars = section.tension();
        if (bars.areaMm2() == 0) {
            return List.of(uncracked(section, totalKnm));
        }
        Resistance moment = crackingMoment(section);
        if (totalKnm <= moment.value()) {
            return List.of(width(
                    0,
                    () -> Stream.concat(Stream.of(Step.given("M_k", totalKnm, "kNm")), moment.working().stream())
                            .toList()));
        }
        double shortRatio = Strengths.STEEL_MODULUS / strengths.ecm();
        double ratio = shortRatio * (1 + creep(section.notionalSizeMm()));
        Transformed cracked = Transformed.cracked(section, ratio, ratio - 1);
        double h = section.heightMm();
        double d = section.depthMm();
        double x = cracked.axisMm();
        double stress = ratio * 1e6 * lastingKnm * (d - x) / cracked.inertiaMm4();
        double tensionDepth = Math.min(2.5 * (h - d), Math.min((h - x) / 3, h / 2));
        double area = section.areaBetween(h - tensionDepth, h);
        CrackWidth crack = new CrackWidth(stress, bars.areaMm2() / area, strengths.fctm(), shortRatio, 0.4);
        Step spacing = bars.spacingMm() > 5 * (h - d) || bars.diameterMm() == 0
                ? CrackWidth.farSpacing(h, x)
                : crack.spacing(h - d - bars.diameterMm() / 2, bars.diameterMm(), ribbed);
        double width = spacing.value() * crack.strain();
        return List.of(width(
                width,
                () -> List.of(
                        Step.given("M_qp", lastingKnm, "kNm"),
                        Step.given("x", x, "mm"),
                        Step.of(
                                "σ_s",
                                stress,
                                "MPa",
                                "(E_s / E_c,eff) M_qp (d - x) / I_cr",
                                "{} × {} × 10^6 × ({} - {}) / {}",
                                ratio,
                                lastingKnm,
                                d,
                                x,
                                cracked.inertiaMm4()),
                        Step.of("ρ_p,eff", crack.rho(), "", "A_s / A_c,eff", "{} / {}", bars.areaMm2(), area)
                                .by("EN 1992-1-1 (7.10)"),
                        crack.strainStep(),
                        spacing,
                        Step.of("w_k", width, "mm", "s_r,max (ε_sm - ε_cm)", "{} × {}", spacing.value(), crack.strain())
                                .by("EN 1992-1-1 (7.8)"))));
    }

    @Override
    public Curvature curvature(CrossSection section) {
        double size = section.notionalSizeMm();
        return new EnCurvature(section, strengths, creep(size), shrinkageStrain(size));
    }

    @Override
    public Resistance deflectionLimit(double spanMm, boolean cantilever) {
        double span = spanMm * (cantilever ? national.get("cantileverSpanFactor") : 1);
        double ratio = national.get("deflectionRatio");
        return new Resistance(
                span / ratio,
                "EN 1992-1-1 7.4.1(4)",
                () -> List.of(Step.of("δ_lim", span / ratio, "mm", "L / n", "{} / {}", span, ratio)));
    }

    /** (7.16) and (7.17). Long spans are taken to carry brittle partitions. */
    @Override
    public Optional<Resistance> spanDepthLimit(
            CrossSection section, ConcreteRules.RequiredSteel required, SpanKind kind, double spanMm) {
        double k =
                switch (kind) {
                    case SIMPLE -> 1;
                    case END -> 1.3;
                    case INNER -> 1.5;
                    case FLAT -> 1.2;
                    case CANTILEVER -> 0.4;
                };
        double area = section.areaBetween(0, section.depthMm());
        // The formula grows without bound as the steel falls, so it is not used below the least steel.
        double tension = Math.max(required.tensionMm2(), 0.0013 * area);
        double rho = tension / area;
        double rho2 = Math.min(required.compressionMm2() / area, rho / 2);
        double root = Math.sqrt(concrete.fck());
        double rho0 = root / 1000;
        double basic = k
                * (rho <= rho0
                        ? 11 + 1.5 * root * rho0 / rho + 3.2 * root * Math.pow(rho0 / rho - 1, 1.5)
                        : 11 + 1.5 * root * rho0 / (rho - rho2) + root * Math.sqrt(rho2 / rho0) / 12);
        double steel = Math.min(
                500 / strengths.fyk() * Math.max(0.01, section.tension().areaMm2() / tension),
                national.find("steelStressFactor").orElse(Double.MAX_VALUE));
        double flange = section.topWidthMm() > 3 * section.webMm() ? 0.8 : 1;
        double length = Math.min(1, (kind == SpanKind.FLAT ? 8500 : 7000) / spanMm);
        double limit = Math.min(
                basic * steel * flange * length,
                k * national.find("spanDepthRatio").orElse(Double.POSITIVE_INFINITY));
        return Optional.of(new Resistance(
                limit,
                "EN 1992-1-1 7.4.2",
                () -> List.of(
                        Step.given("K", k, ""),
                        Step.given("ρ", rho, ""),
                        Step.given("(l/d)_basic", basic, "").by("EN 1992-1-1 (7.16)"),
                        Step.of(
                                "(l/d)_lim",
                                limit,
                                "",
                                "(l/d)_basic 310/σ_s k_flange k_span",
                                "{} × {} × {} × {}",
                                basic,
                                steel,
                                flange,
                                length))));
    }

    @Override
    public double creep(double notionalSizeMm) {
        return national.find("creep").orElseGet(() -> ageing(notionalSizeMm).creep(national.get("loadingAgeDays")));
    }

    @Override
    public double shrinkageStrain(double notionalSizeMm) {
        return national.find("shrinkagePerMille")
                        .orElseGet(() -> 1000 * ageing(notionalSizeMm).shrinkage())
                / 1000;
    }

    private Ageing ageing(double notionalSizeMm) {
        return new Ageing(concrete.fcm(), national.get("humidityPercent"), notionalSizeMm);
    }

    private Comparison width(double widthMm, Supplier<List<Step>> working) {
        return new Comparison(
                "cracking.width",
                Titles.crackWidth(),
                "EN 1992-1-1 7.3.4",
                widthMm,
                crackLimitMm,
                "mm",
                Comparison.NO_NOTE,
                working);
    }
}
