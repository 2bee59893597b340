package org.eeopt.conformance.contract;

import java.util.Arrays;
import java.util.function.ToDoubleBiFunction;
import org.eeopt.core.AffinePowerModel;
import org.eeopt.core.PowerModel;

/** Each kind of power model, with a formula for it. */
enum Consumption {
    AFFINE((k, p) -> (4 + k) * p + 0.05 * (1 + k)),
    CLASS_B((k, p) -> (4 + k) * Math.sqrt(0.05 * p) + 0.05 * (1 + k)),
    COMPRESSED((k, p) -> (4 + k) * p * p / 0.05 + 0.05 * (1 + k)),
    /** Neither convex nor concave. */
    TABLE((k, p) -> 0.05 + Math.max(Math.min(8 * p, 0.07 + p), 6 * p - 0.08)),
    OWN((k, p) -> 0.05 + 3 * p + 0.05 * Math.tanh(Math.pow(p / 0.02, 2)));

    private final ToDoubleBiFunction<Integer, Double> formula;

    Consumption(ToDoubleBiFunction<Integer, Double> formula) {
        this.formula = formula;
    }

    PowerModel model(int links) {
        AffinePowerModel affine = PowerModel.affine(
                Arrays.copyOf(new double[] {4, 5, 6}, links), Arrays.copyOf(new double[] {0.05, 0.1, 0.15}, links));
        return switch (this) {
            case AFFINE -> affine;
            case CLASS_B -> PowerModel.powerLaw(affine, 0.05, 0.5);
            case COMPRESSED -> PowerModel.powerLaw(affine, 0.05, 2);
            case TABLE -> PowerModel.table(new double[] {0, 0.01, 0.03, 0.1}, new double[] {0.05, 0.13, 0.15, 0.57});
            case OWN -> formula::applyAsDouble;
        };
    }

    boolean isSmooth() {
        return this != TABLE && this != OWN;
    }

    double[] at(double[] powers) {
        double[] consumed = new double[powers.length];
        Arrays.setAll(consumed, k -> formula.applyAsDouble(k, powers[k]));
        return consumed;
    }
}
