package org.slabcheck.core.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GradesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            C30/37         | C30/37 | BOTH
            c 30-37        | C30/37 | BOTH
            B25            | C20/25 | CUBE
            B22,5          | C18/22.5 | CUBE
            M300           | C18/22.5 | MARK
            HA-25          | C25/30 | CYLINDER
            fck = 30 MPa   | C30/37 | CYLINDER
            Rck 30         | C25/30 | CUBE
            4000 psi       | C27/33 | CYLINDER
            C30            | C25/30 | UNSTATED
            35 MPa         | C28/35 | UNSTATED
            """)
    void aConcreteHasBothStrengths(String text, String strengths, ConcreteGrade.Basis basis) {
        ConcreteGrade grade = ConcreteGrade.parse(text).orElseThrow();

        assertThat(grade.asClass()).isEqualTo(strengths);
        assertThat(grade.basis()).isEqualTo(basis);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Beton XC2/C25/30 F3              | C25/30
            StahlbetonC30/37XC1              | C30/37
            C35/45 on C25/30                 | C25/30, C35/45
            Concrete C30/37 (37 MPa)         | C30/37
            混凝土C30                         | C30
            Bê tông mác 300                  | M300
            BT_B22.5                         | B22.5
            HA-25/B/20/IIa                   | HA-25/B
            Concrete, Cast in Place - 35 MPa | 35 MPa
            LC50/55                          | ''
            C30/40                           | ''
            Timber C24                       | ''
            Steel B500B 345 MPa              | ''
            Bolt M20, bond 0.35 MPa          | ''
            """)
    void findsConcretesInANameTheWeakestFirst(String name, String found) {
        assertThat(ConcreteGrade.findIn(name)).hasToString("[" + found + "]");
    }

    @ParameterizedTest
    @CsvSource({
        "B500B, 500, true", "B 500 S, 500, true", "B450C, 450, true", "CB400-V, 400, true", "cb300v, 300, true",
                "CB300-T, 300, false",
        "CB240, 240, false", "A-III, 390, true", "CI, 235, false", "CA-50, 500, true", "HRB400, 400, true",
                "HPB300, 300, false",
        "FeB500, 500, true", "Grade 60, 413, true", "fyk 520, 520, true"
    })
    void aSteelHasItsYieldStrengthAndSurface(String text, int fyk, boolean ribbed) {
        SteelGrade grade = SteelGrade.parse(text).orElseThrow();

        assertThat(grade).extracting(SteelGrade::fykMpa, SteelGrade::ribbed).containsExactly(fyk, ribbed);
        assertThat(SteelGrade.findIn("Rebar " + text + ", 12 mm")).containsExactly(grade);
    }

    @Test
    void twoSetsOfBarsShareOneLayer() {
        Bars bars = Bars.parse("d10@200 + Ø12a200").orElseThrow();

        assertThat(bars).hasToString("d12@200 + d10@200");
        assertThat(bars.areaMm2PerM()).isCloseTo(392.7 + 565.5, within(0.1));
        assertThat(bars.pitchMm()).isCloseTo(100, within(1e-9));
        assertThat(bars.equivalentDiameterMm()).isCloseTo((100 + 144) / 22.0, within(1e-9));
        assertThat(RibBars.parse("2Ø20 + 1d16").orElseThrow().areaMm2()).isCloseTo(628.3 + 201.1, within(0.1));
    }
}
