package org.eeopt.monotonic.internal.paper.beams;

import java.util.Arrays;
import org.eeopt.core.internal.Budget;
import org.eeopt.numerics.internal.Dense;

/**
 * A compass search over the rates for an efficiency. It asks for a slightly higher value at rates near the best
 * point's, and the form keeps what the answers turn up. A good value early lets the reduction cut far more. No bound
 * rests on it.
 */
final class Climb {
    private static final int HALVINGS = 9;
    private static final int SWEEPS = 12;

    private Climb() {}

    /** Improves the form's best point. */
    static void run(RateForm form, Budget budget) {
        double[] start = form.upperCorner();
        Arrays.fill(start, form.branches(), start.length, 0);
        for (int n = 0; n < HALVINGS && !budget.expired(); n++) {
            Dense.scale(start, 0.5);
            form.inNormalSet(start);
        }
        for (int n = 1; n <= HALVINGS && form.attained() > 0; n++) {
            int sweeps = 0;
            while (sweeps < SWEEPS && sweep(form, Math.scalb(1.0, -n), budget)) {
                sweeps++;
            }
        }
    }

    /** Moves each rate up and down by a share, then all at once, and returns whether that gained enough to go on. */
    private static boolean sweep(RateForm form, double step, Budget budget) {
        double gain = 1 + step * step / 4;
        double before = form.attained();
        int links = form.branches();
        for (int move = 0; move < 2 * links + 2 && !budget.expired(); move++) {
            double[] rates = form.best.rates();
            for (int k = 0; k < links; k++) {
                if (move / 2 == k || move / 2 == links) {
                    rates[k] *= move % 2 == 0 ? 1 + step : 1 - step;
                }
            }
            form.inNormalSet(form.lift(rates, gain * form.attained()));
        }
        return form.attained() >= gain * before;
    }
}
