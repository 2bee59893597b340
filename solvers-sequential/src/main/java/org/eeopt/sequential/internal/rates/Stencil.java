package org.eeopt.sequential.internal.rates;

import java.util.function.UnaryOperator;

/** Three-point differences of a vector function along one variable. They never leave the unit box. */
final class Stencil {
    private final double[] centre;
    private final double[] near;
    private final double[] far;
    private final double nearStep;
    private final double farStep;

    /** Samples the function, whose value at x is the centre. The step is at most 1/4. */
    Stencil(UnaryOperator<double[]> function, double[] x, double[] centre, int variable, double step) {
        double at = x[variable];
        boolean central = at - step >= 0 && at + step <= 1;
        double signed = at + 2 * step <= 1 ? step : -step;
        double[] first = x.clone();
        double[] second = x.clone();
        first[variable] += signed;
        second[variable] += central ? -signed : 2 * signed;
        this.centre = centre;
        near = function.apply(first);
        far = function.apply(second);
        nearStep = first[variable] - at;
        farStep = second[variable] - at;
    }

    /** Returns one component's derivative, with an error of second order in the step. */
    double slope(int component) {
        double nearSlope = (near[component] - centre[component]) / nearStep;
        double farSlope = (far[component] - centre[component]) / farStep;
        return (nearSlope * farStep - farSlope * nearStep) / (farStep - nearStep);
    }

    /** Returns how far one component is from a straight line over the stencil. */
    double bend(int component) {
        return Math.abs(
                far[component] - centre[component] - (near[component] - centre[component]) * (farStep / nearStep));
    }
}
