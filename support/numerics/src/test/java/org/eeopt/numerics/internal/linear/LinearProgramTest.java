package org.eeopt.numerics.internal.linear;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.eeopt.core.internal.Budget;
import org.junit.jupiter.api.Test;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;

class LinearProgramTest {
    @Test
    void boundsAndInfeasibilityMatchOjAlgo() {
        Random random = new Random(1);
        int infeasible = 0;
        for (int trial = 0; trial < 300; trial++) {
            int size = 1 + trial % 12;
            int rows = random.nextInt(2 * size + 1);
            LinearProgram program = new LinearProgram(size, rows, Budget.unlimited());
            ExpressionsBasedModel model = new ExpressionsBasedModel();
            for (int j = 0; j < size; j++) {
                double width = 0.5 + random.nextDouble();
                double cost = j % 3 == 2 ? 0 : random.nextGaussian();
                program.variable(j, width, cost);
                model.addVariable().lower(0).upper(width).weight(cost);
            }
            program.start();
            for (int r = 0; r < rows; r++) {
                Expression row = model.addExpression();
                for (int j = 0; j < size; j++) {
                    double coefficient = random.nextGaussian();
                    program.term(j, coefficient);
                    row.set(j, coefficient);
                }
                double limit = 0.5 + random.nextGaussian();
                program.atMost(limit, r);
                row.upper(limit);
                if (r == rows / 2) {
                    program.solve();
                }
            }
            Optimisation.Result expected = model.maximise();
            double bound = program.solve();
            if (expected.getState().isFeasible()) {
                assertThat(bound).isBetween(expected.getValue() - 1e-9, expected.getValue() + 1e-7);
            } else {
                infeasible++;
                assertThat(bound).isEqualTo(Double.NEGATIVE_INFINITY);
            }
        }
        assertThat(infeasible).isBetween(30, 270);
    }
}
