package org.eeopt.sequential.internal;

import org.eeopt.core.AffinePowerModel;
import org.eeopt.core.SmoothPowerModel;
import org.eeopt.core.internal.Checks;

/** What one link consumes beyond its idle power, as a function of its x. */
sealed interface SmoothConsumption {
    double value(double x);

    double slope(double x);

    /** Returns the second derivative. */
    double bend(double x);

    /** Returns a convex function that lies above this one, and touches it at the anchor. */
    SmoothConsumption majorant(double anchor);

    /** Returns a link's consumption. A change far below {@code idle} watts does not matter to the objective. */
    static SmoothConsumption of(SmoothPowerModel model, int link, double maxPower, double idle) {
        if (maxPower == 0) {
            return new Line(0, 0);
        }
        if (model instanceof AffinePowerModel affine) {
            return new Line(0, affine.amplifierInefficiency(link) * maxPower);
        }
        double foot = 0;
        if (!model.isConvex(link) && Double.isInfinite(model.slope(link, 0))) {
            foot = 1e-4;
            while (foot > 1e-100 && model.consumed(link, foot * maxPower) - model.consumed(link, 0) > 1e-12 * idle) {
                foot /= 4;
            }
        }
        return new Curve(model, link, maxPower, foot);
    }

    /** Returns this consumption as a function of the x that runs from a share of the limit to the limit. */
    default SmoothConsumption above(double lowest) {
        return lowest == 0 ? this : new Shifted(this, lowest);
    }

    /** Another consumption, at from + (1 − from) x. */
    record Shifted(SmoothConsumption inner, double from) implements SmoothConsumption {
        private double at(double x) {
            return from + (1 - from) * x;
        }

        @Override
        public double value(double x) {
            return inner.value(at(x));
        }

        @Override
        public double slope(double x) {
            return (1 - from) * inner.slope(at(x));
        }

        @Override
        public double bend(double x) {
            return (1 - from) * (1 - from) * inner.bend(at(x));
        }

        @Override
        public SmoothConsumption majorant(double anchor) {
            return new Shifted(inner.majorant(at(anchor)), from);
        }
    }

    /** An affine consumption. */
    record Line(double offset, double rise) implements SmoothConsumption {
        @Override
        public double value(double x) {
            return offset + rise * x;
        }

        @Override
        public double slope(double x) {
            return rise;
        }

        @Override
        public double bend(double x) {
            return 0;
        }

        @Override
        public SmoothConsumption majorant(double anchor) {
            return this;
        }
    }

    /**
     * A convex or concave consumption.
     *
     * @param foot below this x the slope is that of the chord from zero, which stands in for an infinite one
     */
    record Curve(SmoothPowerModel model, int link, double maxPower, double foot) implements SmoothConsumption {
        @Override
        public double value(double x) {
            return model.consumed(link, x * maxPower) - model.consumed(link, 0);
        }

        @Override
        public double slope(double x) {
            return x < foot ? value(foot) / foot : tangent(x);
        }

        private double tangent(double x) {
            return Checks.nonNegative("powerModel.slope", model.slope(link, x * maxPower)) * maxPower;
        }

        @Override
        public double bend(double x) {
            double other = x > 1e-200 ? x * (1 - 1e-6) : 1e-8;
            return x < foot ? 0 : (tangent(x) - tangent(other)) / (x - other);
        }

        @Override
        public SmoothConsumption majorant(double anchor) {
            return model.isConvex(link) ? this : new Line(value(anchor) - slope(anchor) * anchor, slope(anchor));
        }
    }
}
