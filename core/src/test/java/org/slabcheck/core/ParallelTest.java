package org.slabcheck.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ParallelTest {
    private static final List<Integer> ITEMS = IntStream.range(0, 200).boxed().toList();

    @Test
    void nestedCallsKeepTheOrderOfTheirItems() {
        List<Integer> found =
                Parallel.flatMap(ITEMS, row -> Parallel.map(ITEMS, column -> 200 * row + column).stream());

        assertThat(found).isEqualTo(IntStream.range(0, 40_000).boxed().toList());
    }

    @Test
    void aFaultOnAnyThreadReachesTheCaller() {
        for (int bad : List.of(0, 1, 199)) {
            assertThatThrownBy(() -> Parallel.map(ITEMS, item -> 1 / (item - bad)))
                    .isInstanceOf(ArithmeticException.class);
        }
    }
}
