package org.eeopt.monotonic.internal.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.eeopt.core.internal.Budget;
import org.eeopt.monotonic.canonical.MonotonicProblem;
import org.eeopt.monotonic.internal.model.Tolerance;
import org.eeopt.monotonic.internal.search.Memory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PolyblockTest {
    private record Sum(double[] upperCorner) implements MonotonicProblem {
        @Override
        public double objective(double[] x) {
            return Arrays.stream(x).sum();
        }

        @Override
        public boolean inNormalSet(double[] x) {
            return true;
        }
    }

    /** Cuts on a coarse lattice share coordinates, which tests the ties. */
    @ParameterizedTest
    @CsvSource({"2, 1000000", "3, 1000000", "4, 1000000", "3, 12", "4, 12"})
    void cutsLeaveExactlyTheUncutPointsAndNoDominatedVertex(int dimension, int lattice) {
        Random random = new Random(dimension);
        double[] corner = new double[dimension];
        Arrays.fill(corner, 1);
        CanonicalSearch search =
                new CanonicalSearch(new Sum(corner), new Tolerance(0, 0), Budget.unlimited(), CanonicalSearch.SILENT);
        VertexTree tree = new VertexTree(new Box(new double[dimension], corner, dimension));
        tree.add(new Vertex(corner, dimension));
        List<double[]> cuts = new ArrayList<>();
        for (int n = 0; n < 100; n++) {
            double[] y = random.doubles(dimension).toArray();
            double sum = Arrays.stream(y).sum();
            Arrays.setAll(y, i -> Math.ceil(y[i] / sum * lattice) / lattice);
            cuts.add(y);
            assertThat(Polyblock.cut(y, search, tree, new Memory(1L << 30).lease(1)))
                    .isTrue();
        }

        double bound = tree.bound();
        List<Vertex> all = tree.removeAbove(new double[dimension]);
        assertThat(tree.size()).isZero();
        assertThat(all.stream().mapToDouble(vertex -> vertex.bound).max()).hasValue(bound);
        for (Vertex vertex : all) {
            assertThat(all.stream()
                            .filter(other -> Vertex.covers(other.x, vertex.x))
                            .count())
                    .isOne();
        }
        for (int sample = 0; sample < 2000; sample++) {
            double[] x =
                    random.doubles(dimension, 0, Math.min(1, 2.5 / dimension)).toArray();
            assertThat(all.stream().anyMatch(vertex -> Vertex.covers(vertex.x, x)))
                    .isEqualTo(cuts.stream().noneMatch(y -> Vertex.covers(x, y)));
        }
    }
}
