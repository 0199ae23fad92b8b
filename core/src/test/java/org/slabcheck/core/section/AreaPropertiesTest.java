package org.slabcheck.core.section;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.slabcheck.core.plan.Plan;

class AreaPropertiesTest {
    @Test
    void aHollowRectangleFarFromTheOrigin() {
        double far = 2e6;
        AreaProperties box = AreaProperties.of(
                Plan.difference(Plan.rectangle(far, 0, far + 4, 6), Plan.rectangle(far + 1, 1, far + 3, 5)));

        assertThat(box.yy()).isCloseTo((4 * 216 - 2 * 64) / 12.0, within(1e-6));
        assertThat(box.xx()).isCloseTo((6 * 64 - 4 * 8) / 12.0, within(1e-6));
    }

    @Test
    void aRightTriangleHasAProductMoment() {
        assertThat(AreaProperties.of(Plan.polygon(0, 0, 3, 0, 0, 6)).xy()).isCloseTo(-9 * 36 / 72.0, within(1e-9));
    }

    @Test
    void theTorsionConstantOfARectangleIsNearTheExactOne() {
        assertThat(AreaProperties.of(Plan.rectangle(0, 0, 1, 2)).torsionConstant())
                .isCloseTo(0.229 * 2, withinPercentage(6));
    }
}
