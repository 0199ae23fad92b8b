package org.slabcheck.core.analysis.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SparseSystemTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 5, 40, 150})
    void agreesWithADenseSolverOnScatteredNodes(int count) {
        Random random = new Random(count);
        double[] x = random.doubles(count).toArray();
        double[] y = random.doubles(count).toArray();
        List<int[]> elements = new ArrayList<>();
        for (int node = 0; node < count; node++) {
            int own = node;
            elements.add(IntStream.range(0, count)
                    .boxed()
                    .sorted(Comparator.comparingDouble(other -> Math.hypot(x[other] - x[own], y[other] - y[own])))
                    .limit(3)
                    .mapToInt(Integer::intValue)
                    .toArray());
        }
        SparseSystem system = new SparseSystem(elements, x, y);
        DMatrixRMaj dense = new DMatrixRMaj(3 * count, 3 * count);
        for (int[] element : elements) {
            int size = 3 * element.length;
            DMatrixRMaj root = DMatrixRMaj.wrap(
                    size, 2 * size, random.doubles(2L * size * size, -1, 1).toArray());
            DMatrixRMaj product = CommonOps_DDRM.multTransB(root, root, null);
            double[][] stiffness = new double[size][size];
            for (int i = 0; i < size * size; i++) {
                stiffness[i / size][i % size] = product.get(i);
                dense.add(
                        3 * element[i / size / 3] + i / size % 3,
                        3 * element[i % size / 3] + i % size % 3,
                        product.get(i));
            }
            system.add(element, stiffness);
        }
        double[] loads = random.doubles(3L * count, -1, 1).toArray();
        DMatrixRMaj expected = new DMatrixRMaj(3 * count, 1);
        CommonOps_DDRM.solve(dense, new DMatrixRMaj(loads), expected);

        assertThat(system.factorise()).isTrue();
        assertThat(system.solve(loads)).containsExactly(expected.data, within(1e-10));
    }

    @Test
    void aMatrixThatIsNotPositiveDefiniteIsRefused() {
        SparseSystem system = new SparseSystem(List.of(new int[] {0}), new double[1], new double[1]);
        system.add(new int[] {0}, new double[][] {{1, 2, 0}, {2, 1, 0}, {0, 0, 1}});

        assertThat(system.factorise()).isFalse();
    }
}
