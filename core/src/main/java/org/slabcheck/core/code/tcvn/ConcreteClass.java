package org.slabcheck.core.code.tcvn;

import java.util.List;
import org.slabcheck.core.code.DataFile;
import org.slabcheck.core.input.ConcreteGrade;

/**
 * A class of heavy concrete in MPa. Rb and Rbt are design values.
 *
 * @param creep φb,cr of Table 11
 * @param lastingStrain εb1,red of Table 9
 */
record ConcreteClass(
        double b, double rb, double rbt, double rbSer, double rbtSer, double eb, double creep, double lastingStrain) {
    /** εb1,red under a short load. */
    static final double SHORT_STRAIN = 0.0015;

    private static final List<DataFile.Row> ROWS = DataFile.rows(ConcreteClass.class, "concrete.txt");

    /** The strongest class, up to B60, that the grade's cube strength reaches. */
    static ConcreteClass of(ConcreteGrade grade, double humidityPercent) {
        DataFile.Row row = ROWS.stream()
                .filter(each -> each.number(0) <= grade.cubeMpa())
                .reduce((weaker, stronger) -> stronger)
                .orElseThrow();
        int air = humidityPercent > 75 ? 0 : humidityPercent >= 40 ? 1 : 2;
        return new ConcreteClass(
                row.number(0),
                row.number(1),
                row.number(2),
                row.number(3),
                row.number(4),
                row.number(5),
                row.number(6 + air),
                List.of(0.0024, 0.0028, 0.0034).get(air));
    }

    /** With a factor of working conditions on the design strengths. */
    ConcreteClass times(double factor) {
        return new ConcreteClass(b, factor * rb, factor * rbt, rbSer, rbtSer, eb, creep, lastingStrain);
    }
}
