package org.eeopt.sequential.internal.beams;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eeopt.core.AffinePowerModel;
import org.eeopt.core.internal.Formula;
import org.eeopt.core.internal.Formula.Combination;
import org.eeopt.numerics.internal.convex.Program;

/**
 * The objective, its minorant and the constraints of a problem with beams. Objectives are logarithms, up to a constant,
 * so their changes are relative.
 */
final class BeamPrograms {
    final BeamSpace space;

    /** The least SINR of each link. */
    private final double[] targets;

    /** Eases the minimum rates by a share. */
    BeamPrograms(BeamSpace space, double allowance) {
        this.space = space;
        targets = Arrays.stream(space.minRates)
                .map(rate -> Math.expm1(rate * (1 - allowance)))
                .toArray();
    }

    /** Evaluates the true objective. */
    BeamEvaluation exact(double[] x) {
        BeamSample at = new BeamSample(space, x);
        return objective(at, k -> at.logSinr(k).exp().log1p());
    }

    /**
     * Returns the objective with each rate replaced by its {@link #minorantRate}. Each function is then the logarithm
     * of a concave function over a convex one, so every KKT point is a global maximum.
     */
    Program minorant(double[] anchor) {
        BeamSample touching = new BeamSample(space, anchor);
        return x -> {
            BeamSample at = new BeamSample(space, x);
            return objective(at, k -> minorantRate(touching, at, k));
        };
    }

    /**
     * Returns log(1 + 2us − u²I) in nat/s/Hz, with u = s / I at the anchor. Since s² / I − (2us − u²I) = (s − uI)² / I,
     * it lies under the rate, and has the rate's value and gradient at the anchor. It is concave in x, as s is linear
     * and I is convex. Where the logarithm has no value, the result is NaN, which no search accepts.
     */
    static Jet minorantRate(BeamSample anchor, BeamSample at, int link) {
        double u = anchor.signal(link).value / anchor.interference(link).value;
        return at.signal(link)
                .affine(2 * u, 0)
                .plus(-u * u, at.interference(link))
                .log1p();
    }

    private BeamEvaluation objective(BeamSample at, IntFunction<Jet> rate) {
        List<Jet> logs = switch (space.formula.term()) {
            case POWER -> List.of(at.load(space.caps, 0).log().affine(-1, 0));
            case RATE -> logRates(rate);
            case SINR -> throw space.formula.uncovered();
            case EFFICIENCY -> logEfficiencies(at, logRates(rate));
        };
        return new BeamEvaluation(at, logs);
    }

    /** Returns the logarithm of each weighted rate for a minimum, and of their sum where they share a denominator. */
    private List<Jet> logRates(IntFunction<Jet> rate) {
        Stream<Jet> rates = IntStream.range(0, space.links())
                .mapToObj(k -> rate.apply(k).affine(space.problem.objective().weight(space.used[k]), 0));
        if (space.formula.combination() == Combination.MINIMUM) {
            return rates.map(Jet::log).toList();
        } else if (space.formula.combination() == Combination.RATIO_OF_SUMS
                || space.formula.is(Formula.Term.RATE, Combination.SUM)) {
            return List.of(rates.reduce((a, b) -> a.plus(1, b)).orElseThrow().log());
        }
        throw space.formula.uncovered();
    }

    private List<Jet> logEfficiencies(BeamSample at, List<Jet> logRates) {
        AffinePowerModel model = (AffinePowerModel) space.problem.powerModel();
        double[] slopes = new double[space.links()];
        Arrays.setAll(slopes, k -> model.amplifierInefficiency(space.used[k]) * space.caps[k]);
        if (space.formula.combination() == Combination.RATIO_OF_SUMS) {
            double idle = IntStream.range(0, space.problem.links())
                    .mapToDouble(model::circuitPower)
                    .sum();
            return List.of(logRates.get(0).plus(-1, at.load(slopes, idle).log()));
        }
        List<Jet> efficiencies = new ArrayList<>();
        for (int k = 0; k < slopes.length; k++) {
            Jet consumed = at.power(k).affine(slopes[k], model.circuitPower(space.used[k]));
            efficiencies.add(logRates.get(k).plus(-1, consumed.log()));
        }
        return efficiencies;
    }

    /** Evaluates log(SINR / target) for each minimum rate. Every KKT point of their least is a global maximum too. */
    BeamEvaluation margins(double[] x) {
        BeamSample at = new BeamSample(space, x);
        return new BeamEvaluation(
                at,
                demanding()
                        .mapToObj(k -> at.logSinr(k).affine(1, -Math.log(targets[k])))
                        .toList());
    }

    /** Evaluates the constraints other than the minimum rates. */
    BeamEvaluation powerLimits(double[] x) {
        BeamSample at = new BeamSample(space, x);
        return new BeamEvaluation(at, powerRows(at));
    }

    /** Evaluates all the constraints, which are concave. A minimum rate is the cone s ≥ √(target · I). */
    BeamEvaluation limits(double[] x) {
        BeamSample at = new BeamSample(space, x);
        List<Jet> rows = powerRows(at);
        demanding()
                .forEach(k -> rows.add(at.signal(k)
                        .plus(-Math.sqrt(targets[k]), at.interference(k).sqrt())));
        return new BeamEvaluation(at, rows);
    }

    /** The first K rows are s ≥ 0. Their barrier keeps each beam away from zero, where every gradient vanishes. */
    private List<Jet> powerRows(BeamSample at) {
        List<Jet> rows = new ArrayList<>();
        IntStream.range(0, space.links()).forEach(k -> rows.add(at.signal(k)));
        IntStream.range(0, space.links()).forEach(k -> rows.add(at.power(k).affine(-1, 1)));
        space.loads.forEach(load -> rows.add(at.load(load, -1).affine(-1, 0)));
        return rows;
    }

    private IntStream demanding() {
        return IntStream.range(0, targets.length).filter(k -> targets[k] > 0);
    }
}
