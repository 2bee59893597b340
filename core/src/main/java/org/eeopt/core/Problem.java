package org.eeopt.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.eeopt.core.internal.BeamProblems;
import org.eeopt.core.internal.Checks;
import org.eeopt.core.internal.Formula;
import org.eeopt.core.internal.Inequality;
import org.eeopt.core.internal.PerLink;
import org.eeopt.core.internal.PowerLevels;
import org.jspecify.annotations.Nullable;

/**
 * An immutable power control problem (17): optimize an objective over Pmin_k ≤ p_k ≤ Pmax_k, under any number of
 * constraints.
 *
 * <pre>{@code
 * Problem problem = Problem.maximize(Objective.gee())
 *         .over(ScalarNetwork.of(gains, noise).withBandwidth(180e3))
 *         .withMaxPower(dBW(-20))
 *         .withPowerModel(PowerModel.affine(10, dBW(-20)))
 *         .subjectTo(Constraint.minRate(1e5));
 * }</pre>
 *
 * <p>Each step checks its own argument. {@link #validate()}, which every solver calls, checks that nothing is missing.
 */
public final class Problem {
    private final Objective objective;
    private final Network network;
    private final PerLink minPower;
    private final @Nullable PerLink maxPower;
    private final @Nullable PowerModel powerModel;
    private final List<Constraint> constraints;
    private final double[] powerLevels;

    private Problem(
            Objective objective,
            Network network,
            PerLink minPower,
            @Nullable PerLink maxPower,
            @Nullable PowerModel powerModel,
            List<Constraint> constraints,
            double[] powerLevels) {
        int links = network.links();
        if (links < 1) {
            throw new InvalidProblemException("network", "needs at least one link, but has " + links);
        }
        objective.checkLinks(links);
        if (powerModel != null) {
            powerModel.checkLinks(links);
        }
        ProblemValidation.checkSizes(constraints, links);
        this.objective = objective;
        this.network = network;
        this.minPower = minPower.fit(links);
        this.maxPower = maxPower == null ? null : maxPower.fit(links);
        this.powerModel = powerModel;
        this.constraints = constraints;
        this.powerLevels = powerLevels;
    }

    /** A problem that still lacks its network. */
    public static final class Goal {
        private final Objective objective;

        private Goal(Objective objective) {
            this.objective = objective;
        }

        /** Returns the problem on this network. It needs power limits next. */
        public Problem over(Network network) {
            PerLink silence = PerLink.nonNegative("minPower", 0);
            return new Problem(objective, network, silence, null, null, List.of(), new double[0]);
        }
    }

    /** Starts a problem that maximizes this objective. */
    public static Goal maximize(Objective objective) {
        if (objective.kind().isMinimized()) {
            throw new InvalidProblemException("objective", objective + " is minimized: use Problem.minimize");
        }
        return new Goal(objective);
    }

    /** Starts a problem that minimizes this objective. */
    public static Goal minimize(Objective objective) {
        if (!objective.kind().isMinimized()) {
            throw new InvalidProblemException("objective", objective + " is maximized: use Problem.maximize");
        }
        return new Goal(objective);
    }

    /** Starts a problem that optimizes this objective in its own direction. */
    public static Goal optimize(Objective objective) {
        return new Goal(objective);
    }

    /** Returns this problem with another objective. */
    public Problem withObjective(Objective other) {
        return new Problem(other, network, minPower, maxPower, powerModel, constraints, powerLevels);
    }

    /** Returns this problem on another network. Limits that a downlink has by default carry over. */
    public Problem withNetwork(Network other) {
        if (maxPower == null && BeamProblems.isDownlink(network) && !BeamProblems.isDownlink(other)) {
            OptionalDouble total = BeamProblems.totalPower(this);
            if (total.isPresent()) {
                return withMaxPower(total.getAsDouble()).withNetwork(other);
            }
        }
        return new Problem(objective, other, minPower, maxPower, powerModel, constraints, powerLevels);
    }

    /**
     * Returns this problem with these beams on its {@link BeamformingNetwork}, so that {@link #value} and
     * {@link #violations} judge powers under them. An empty list, as other networks' answers have, changes nothing.
     */
    public Problem withBeams(List<ComplexVector> beams) {
        if (beams.isEmpty()) {
            return this;
        }
        if (network instanceof BeamformingNetwork arrays) {
            return withNetwork(arrays.withBeams(beams));
        }
        throw new InvalidProblemException("beamformers", "need a network of transmitChannels or downlinkChannels");
    }

    /** Returns this problem with the power limits Pmax, in W, per link. */
    public Problem withMaxPower(double... watts) {
        PerLink limits = PerLink.nonNegative("maxPower", watts);
        return new Problem(objective, network, minPower, limits, powerModel, constraints, powerLevels);
    }

    /**
     * Returns this problem with the minimum powers Pmin, in W, per link. They are 0 by default, and at most the limits.
     * With power levels, a link may use only those at or above its minimum.
     */
    public Problem withMinPower(double... watts) {
        PerLink least = PerLink.nonNegative("minPower", watts);
        return new Problem(objective, network, least, maxPower, powerModel, constraints, powerLevels);
    }

    /**
     * Returns this problem with discrete powers: each link sends one of these shares of its limit. {@code 0, 1} is
     * on/off scheduling. The shares lie in [0, 1], in any order, and none at all allows any power again.
     */
    public Problem withPowerLevels(double... shares) {
        double[] levels = PowerLevels.sorted(shares);
        return new Problem(objective, network, minPower, maxPower, powerModel, constraints, levels);
    }

    /** Returns this problem with a power model. Every efficiency objective needs one. */
    public Problem withPowerModel(PowerModel model) {
        return new Problem(objective, network, minPower, maxPower, model, constraints, powerLevels);
    }

    /** Returns this problem with these constraints added. */
    public Problem subjectTo(Constraint... more) {
        List<Constraint> all = new ArrayList<>(constraints);
        all.addAll(List.of(more));
        return withConstraints(all);
    }

    /** Returns this problem with these constraints in place of its own. */
    public Problem withConstraints(List<? extends Constraint> all) {
        return new Problem(objective, network, minPower, maxPower, powerModel, List.copyOf(all), powerLevels);
    }

    /** Returns the constraints, in the order given. */
    public List<Constraint> constraints() {
        return constraints;
    }

    /** Returns the objective. */
    public Objective objective() {
        return objective;
    }

    /** Returns the network. */
    public Network network() {
        return network;
    }

    /** Returns K, the number of links. */
    public int links() {
        return network.links();
    }

    /** Returns a new array of the power limits, in W. A downlink's default is its total power. */
    public double[] maxPower() {
        if (maxPower == null && BeamProblems.isDownlink(network)) {
            return PerLink.nonNegative("maxPower", BeamProblems.stationPower(this))
                    .toArray(links());
        }
        if (maxPower == null) {
            throw new InvalidProblemException("maxPower", "is required");
        }
        return maxPower.toArray(links());
    }

    /** Returns a new array of the minimum powers, in W. */
    public double[] minPower() {
        return minPower.toArray(links());
    }

    /** Returns a new array of the allowed shares of the limits, distinct and rising. It is empty if any power is. */
    public double[] powerLevels() {
        return powerLevels.clone();
    }

    /** Returns whether this problem has a power model. */
    public boolean hasPowerModel() {
        return powerModel != null;
    }

    /** Returns the power model, or throws {@link InvalidProblemException} if there is none. */
    public PowerModel powerModel() {
        if (powerModel == null) {
            throw new InvalidProblemException("circuitPower", "is required, since efficiencies need a power model");
        }
        return powerModel;
    }

    /**
     * Returns this problem, after checking that it is complete and that its optimum exists and fits a double.
     *
     * @throws InvalidProblemException naming the field at fault
     */
    public Problem validate() {
        ProblemValidation.check(this);
        return this;
    }

    /** Returns the objective at these powers, whether or not they are feasible. */
    public double value(double[] powers) {
        Checks.powers(powers, links());
        return value(powers, network.rates(powers));
    }

    double value(double[] powers, double[] rates) {
        Formula formula = Formula.of(this);
        return formula.value(formula.score(this, powers, rates));
    }

    /** Returns the natural logarithm of {@link #value}, which is −∞ at zero, and finite where a product overflows. */
    public double logValue(double[] powers) {
        Checks.powers(powers, links());
        return logValue(powers, network.rates(powers));
    }

    double logValue(double[] powers, double[] rates) {
        Formula formula = Formula.of(this);
        return formula.isLogarithmic() ? formula.score(this, powers, rates) : Math.log(value(powers, rates));
    }

    /**
     * Names what these powers break, by more than a relative {@link Constraint#TOLERANCE}: limits, minimum powers,
     * levels, and constraints such as "constraints[0]: minRate of link 2". Feasible powers break none.
     */
    public List<String> violations(double[] powers) {
        Checks.powers(powers, links());
        List<String> broken = new ArrayList<>();
        double[] limits = maxPower();
        for (int k = 0; k < limits.length; k++) {
            if (Checks.nonNegative("powers[" + k + "]", powers[k]) > limits[k] * (1 + Constraint.TOLERANCE)) {
                broken.add("maxPower of link " + k);
            } else if (powers[k] < minPower.get(k) * (1 - Constraint.TOLERANCE)) {
                broken.add("minPower of link " + k);
            } else if (!PowerLevels.allow(powerLevels, powers[k], limits[k])) {
                broken.add("powerLevels of link " + k);
            }
        }
        double[] rates = constraints.isEmpty() ? powers : network.rates(powers);
        for (Inequality inequality : Inequality.of(this)) {
            if (!(inequality.violation(powers, rates) <= Constraint.TOLERANCE)) {
                broken.add(inequality.name());
            }
        }
        return List.copyOf(broken);
    }

    /** Returns every link's energy efficiency (11) in bit/J. A link with no rate has an efficiency of 0. */
    public double[] efficiencies(double[] powers) {
        Checks.powers(powers, links());
        return efficiencies(powers, network.rates(powers));
    }

    double[] efficiencies(double[] powers, double[] rates) {
        double[] efficiencies = consumed(powers);
        Arrays.setAll(efficiencies, k -> rates[k] == 0 ? 0 : rates[k] / efficiencies[k]);
        return efficiencies;
    }

    /** Returns the watts that each link consumes at these powers. */
    public double[] consumed(double[] powers) {
        Checks.powers(powers, links());
        PowerModel model = powerModel();
        double[] consumed = new double[powers.length];
        Arrays.setAll(consumed, k -> model.consumed(k, powers[k]));
        return consumed;
    }
}
