package org.eeopt.conformance.random;

import java.util.Arrays;
import org.eeopt.core.PowerModel;
import org.eeopt.core.SmoothPowerModel;

/** A power model as plain numbers. Link k consumes idle_k + slope_k · knee · f(p / knee), and the shape gives f. */
record Drain(Shape shape, double[] slope, double[] idle, double[] exponent, double knee) {
    private static final double[] KNOTS = {0, 0.02, 0.1, 0.4, 1, 1e9};
    private static final double[] HEIGHTS = {0, 0.1, 0.1, 0.2, 1.5, 1e9};

    enum Shape {
        AFFINE,
        POWER_LAW,
        /** Neither convex nor concave, and flat in part. A table is the same for all links, so they must be too. */
        TABLE,
        /** A user's convex model. */
        OWN_SMOOTH,
        /** A user's function with a steep step. */
        OWN
    }

    double consumed(int k, double power) {
        double x = power / knee;
        double f = switch (shape) {
            case AFFINE -> x;
            case POWER_LAW -> Math.pow(x, exponent[k]);
            case TABLE -> interpolated(x);
            case OWN_SMOOTH -> x + x * x;
            case OWN -> x + Math.tanh(25 * x * x);
        };
        return idle[k] + slope[k] * knee * f;
    }

    private static double interpolated(double x) {
        int n = 1;
        while (x > KNOTS[n]) {
            n++;
        }
        return HEIGHTS[n - 1] + (x - KNOTS[n - 1]) * (HEIGHTS[n] - HEIGHTS[n - 1]) / (KNOTS[n] - KNOTS[n - 1]);
    }

    PowerModel model() {
        return switch (shape) {
            case AFFINE -> PowerModel.affine(slope, idle);
            case POWER_LAW -> PowerModel.powerLaw(PowerModel.affine(slope, idle), new double[] {knee}, exponent);
            case TABLE ->
                PowerModel.table(
                        Vectors.times(knee, KNOTS),
                        Arrays.stream(HEIGHTS)
                                .map(f -> idle[0] + slope[0] * knee * f)
                                .toArray());
            case OWN_SMOOTH -> new Quadratic(this);
            case OWN -> this::consumed;
        };
    }

    private record Quadratic(Drain drain) implements SmoothPowerModel {
        @Override
        public double consumed(int link, double power) {
            return drain.consumed(link, power);
        }

        @Override
        public double slope(int link, double power) {
            return drain.slope[link] * (1 + 2 * power / drain.knee);
        }

        @Override
        public boolean isConvex(int link) {
            return true;
        }
    }
}
