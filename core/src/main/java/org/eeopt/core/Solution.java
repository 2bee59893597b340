package org.eeopt.core;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.eeopt.core.internal.Checks;
import org.eeopt.core.internal.Formula;
import org.eeopt.core.internal.Sinrs;
import org.jspecify.annotations.Nullable;

/**
 * A solver's immutable answer. Its value, rates and efficiencies are computed here from its powers, by the problem's
 * own formulas, whatever the solver used inside.
 */
public final class Solution {
    private final Problem problem;
    private final String solver;
    private final @Nullable String method;
    private final Status status;
    private final @Nullable Point point;
    private final double bound;
    private final double logBound;
    private final List<String> conflicts;
    private final long iterations;
    private final long nodes;
    private final double seconds;
    private final double kktResidual;
    private final List<Double> trace;
    private final @Nullable String message;

    private Solution(Builder builder, Status status) {
        this.problem = builder.problem;
        this.solver = builder.solver;
        this.method = builder.method;
        this.status = status;
        this.point = builder.point;
        this.bound = builder.bound;
        this.logBound = builder.logBound;
        this.conflicts = builder.conflicts;
        this.iterations = builder.iterations;
        this.nodes = builder.nodes;
        this.seconds = builder.seconds;
        this.kktResidual = builder.kktResidual;
        this.trace = builder.trace;
        this.message = builder.message;
    }

    /** Starts an answer to a problem. Only solvers need this. */
    public static Builder builder(Problem problem, String solver) {
        return new Builder(problem, solver);
    }

    /** Returns the problem that was solved. */
    public Problem problem() {
        return problem;
    }

    /** Returns the solver's name. */
    public String solver() {
        return solver;
    }

    /** Returns which of the solver's methods gave the bound or proved infeasibility, if it has several. */
    public Optional<String> method() {
        return Optional.ofNullable(method);
    }

    /** Returns how the solve ended. */
    public Status status() {
        return status;
    }

    /** Returns whether a feasible point was found. Without one, whatever describes the point throws. */
    public boolean hasPoint() {
        return point != null;
    }

    /** Returns the objective at {@link #powers()}. A product may overflow to +∞, or underflow to 0. */
    public double value() {
        return point().value;
    }

    /** Returns the natural logarithm of the value, which is −∞ only if the value is truly zero. */
    public double logValue() {
        return point().posed.logValue(point().powers, point().rates);
    }

    /** Returns the transmit powers in W. */
    public double[] powers() {
        return point().powers.clone();
    }

    /** Returns the rates in bit/s. */
    public double[] rates() {
        return point().rates.clone();
    }

    /** Returns whether the network has SINRs. A mean over samples and a custom network have none. */
    public boolean hasSinrs() {
        return Sinrs.in(problem.network()).isPresent();
    }

    /** Returns each link's SINR as a plain ratio, without its gap or its cap. The network must have SINRs. */
    public double[] sinrs() {
        return Sinrs.of(point().posed.network(), point().powers);
    }

    /** Returns the links' efficiencies in bit/J. The problem must have a power model. */
    public double[] efficiencies() {
        return problem.efficiencies(point().powers, point().rates);
    }

    /** Returns each link's unit-norm LMMSE filter at these powers, or an empty list for other networks. */
    public List<ComplexVector> receivers() {
        double[] powers = point().powers;
        return problem.network() instanceof LmmseNetwork network
                ? IntStream.range(0, powers.length)
                        .mapToObj(k -> network.receiver(k, powers))
                        .toList()
                : List.of();
    }

    /** Returns each transmitter's unit-norm beam on a {@link BeamformingNetwork}, or an empty list on others. */
    public List<ComplexVector> beamformers() {
        return point().beams;
    }

    /** Returns whether a bound was proved. */
    public boolean hasBound() {
        return !Double.isNaN(bound);
    }

    /** Returns the proved limit: no feasible point has a better value. Throws if there is none. */
    public double bound() {
        if (!hasBound()) {
            throw new IllegalStateException("this " + status.label() + " answer of " + solver + " has no bound");
        }
        return bound;
    }

    /**
     * Returns the natural logarithm of the bound, which is finite where a product overflows. Throws if there is none.
     */
    public double logBound() {
        return Double.isNaN(logBound) ? Math.log(bound()) : logBound;
    }

    /**
     * Returns |bound − value| / |value|, from the logarithms for a product. It is 0 if the two are equal, and absent
     * without a point or a bound, or if the quotient is not finite.
     */
    public OptionalDouble gap() {
        if (!hasPoint() || !hasBound()) {
            return OptionalDouble.empty();
        }
        Formula formula = Formula.of(problem);
        double gap = formula.isLogarithmic() ? formula.gap(logValue(), logBound()) : formula.gap(value(), bound);
        return Double.isFinite(gap) ? OptionalDouble.of(gap) : OptionalDouble.empty();
    }

    /**
     * Names constraints that were proved unable to hold together within the power limits, as {@link Problem#violations}
     * names them. The list is empty unless the status is {@code INFEASIBLE}.
     */
    public List<String> conflicts() {
        return conflicts;
    }

    /** Returns the number of outer iterations. */
    public long iterations() {
        return iterations;
    }

    /** Returns the number of boxes or vertices examined. */
    public long nodes() {
        return nodes;
    }

    /** Returns this solve's time. */
    public double seconds() {
        return seconds;
    }

    /** Returns how far the point is from meeting the KKT conditions, if the solver measured it. */
    public OptionalDouble kktResidual() {
        return Double.isNaN(kktResidual) ? OptionalDouble.empty() : OptionalDouble.of(kktResidual);
    }

    /** Returns the objective, or a product's logarithm, at the start and after each outer iteration, if recorded. */
    public List<Double> trace() {
        return trace;
    }

    /** Returns why the solve stopped early, failed, or found the problem infeasible. */
    public Optional<String> message() {
        return Optional.ofNullable(message);
    }

    private Point point() {
        if (point == null) {
            throw new IllegalStateException("this " + status.label() + " answer of " + solver + " has no point");
        }
        return point;
    }

    @Override
    public String toString() {
        return solver + ": " + status.label() + (hasPoint() ? ", value " + value() : "")
                + (hasBound() ? ", bound " + bound : "") + (message == null ? "" : " (" + message + ")");
    }

    private static final class Point {
        /** The problem, with any beams of this point. */
        private final Problem posed;

        private final double[] powers;
        private final double[] rates;
        private final double value;
        private final List<ComplexVector> beams;

        Point(Problem problem, double[] powers) {
            Checks.powers(powers, problem.links());
            this.posed = problem;
            this.powers = powers.clone();
            this.rates = problem.network().rates(this.powers);
            this.value = problem.value(this.powers, rates);
            this.beams = problem.network() instanceof BeamformingNetwork arrays ? arrays.beams() : List.of();
        }
    }

    /** Collects the parts of an answer. Each method sets the part that {@link Solution} returns under its name. */
    public static final class Builder {
        private final Problem problem;
        private final String solver;
        private @Nullable String method;
        private @Nullable Point point;
        private double bound = Double.NaN;
        private double logBound = Double.NaN;
        private List<String> conflicts = List.of();
        private long iterations;
        private long nodes;
        private double seconds;
        private double kktResidual = Double.NaN;
        private List<Double> trace = List.of();
        private @Nullable String message;

        private Builder(Problem problem, String solver) {
            this.problem = problem;
            this.solver = solver;
        }

        /** Sets the point, which must be feasible, and evaluates it. */
        public Builder powers(double[] watts) {
            point = new Point(problem, watts);
            return this;
        }

        /** Sets the point on a {@link BeamformingNetwork}, which must be feasible, and evaluates it. */
        public Builder powers(double[] watts, List<ComplexVector> beams) {
            point = new Point(problem.withBeams(beams), watts);
            return this;
        }

        /** Sets the proved bound. One that is not finite proves nothing, and counts as none. */
        public Builder bound(double value) {
            bound = Double.isFinite(value) ? value : Double.NaN;
            logBound = Double.NaN;
            return this;
        }

        /** Sets the proved bound by its logarithm. −∞ is a bound of zero, and +∞ counts as none. */
        public Builder logBound(double value) {
            logBound = value < Double.POSITIVE_INFINITY ? value : Double.NaN;
            bound = Math.exp(logBound);
            return this;
        }

        /** Sets the method. */
        public Builder method(@Nullable String name) {
            method = name;
            return this;
        }

        /** Sets the constraints that conflict. */
        public Builder conflicts(List<String> names) {
            conflicts = List.copyOf(names);
            return this;
        }

        /** Sets the number of outer iterations. */
        public Builder iterations(long count) {
            iterations = count;
            return this;
        }

        /** Sets the number of boxes or vertices examined. */
        public Builder nodes(long count) {
            nodes = count;
            return this;
        }

        /** Sets the time taken. */
        public Builder seconds(double value) {
            seconds = value;
            return this;
        }

        /** Sets the KKT residual. */
        public Builder kktResidual(double value) {
            kktResidual = value;
            return this;
        }

        /** Sets the objective's history. */
        public Builder trace(List<Double> values) {
            trace = List.copyOf(values);
            return this;
        }

        /** Sets the message. */
        public Builder message(@Nullable String text) {
            message = text;
            return this;
        }

        /** Returns the answer, or throws {@link IllegalStateException} if it lacks what its status promises. */
        public Solution build(Status status) {
            boolean complete = switch (status) {
                case OPTIMAL -> point != null && !Double.isNaN(bound);
                case STATIONARY, FEASIBLE -> point != null;
                case INFEASIBLE -> point == null;
                case LIMIT, FAILED -> message != null;
            };
            if (!complete) {
                throw new IllegalStateException("these parts do not make an answer with the status " + status.label());
            }
            return new Solution(this, status);
        }
    }
}
