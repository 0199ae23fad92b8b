package org.slabcheck.core.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Point;

class CentreLineTest {
    @Test
    void aCrankedWallHasOneLineInEachLeg() {
        CentreLine line = CentreLine.of(Plan.polygon(0, 0, 5, 0, 5, 0.2, 0.2, 0.2, 0.2, 3, 0, 3));

        assertThat(line.pieces()).hasSize(2);
        assertThat(line.widthM()).isCloseTo(0.2, within(0.001));
        assertThat(line.geometry().distance(Plan.point(new Coordinate(4, 0.1)))).isLessThan(1e-9);
        assertThat(line.geometry().distance(Plan.point(new Coordinate(0.1, 2)))).isLessThan(1e-9);
    }

    @Test
    void aRoundWallHasOneLineAtItsMeanRadius() {
        Point centre = Plan.point(new Coordinate(0, 0));
        CentreLine line = CentreLine.of(Plan.difference(centre.buffer(4.1, 16), centre.buffer(3.9, 16)));

        assertThat(line.lengthM()).isCloseTo(8 * Math.PI, withinPercentage(3));
        assertThat(line.pieces()).allMatch(piece -> Math.abs(piece.distance(centre.getCoordinate()) - 4) < 0.02);
    }
}
