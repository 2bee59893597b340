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
        return objective(at, k -> at.logSinr(k).exp());
    }

    /**
     * Returns the objective with each SINR replaced by its {@link #minorantSinr}. Each function is then concave, or the
     * logarithm of a concave function over a convex one, so every KKT point is a global maximum.
     */
    Program minorant(double[] anchor) {
        BeamSample touching = new BeamSample(space, anchor);
        return x -> {
            BeamSample at = new BeamSample(space, x);
            return objective(at, k -> minorantSinr(touching, at, k));
        };
    }

    /**
     * Returns 2us − u²I, with u = s / I at the anchor. Since s² / I − (2us − u²I) = (s − uI)² / I, it lies under the
     * SINR, and has the SINR's value and gradient at the anchor. It is concave in x, as s is linear and I is convex.
     * Where a logarithm of it has no value, the result is NaN, which no search accepts.
     */
    static Jet minorantSinr(BeamSample anchor, BeamSample at, int link) {
        double u = anchor.signal(link).value / anchor.interference(link).value;
        return at.signal(link).affine(2 * u, 0).plus(-u * u, at.interference(link));
    }

    private BeamEvaluation objective(BeamSample at, IntFunction<Jet> sinr) {
        IntFunction<Jet> rate = k -> sinr.apply(k).log1p();
        List<Jet> logs = switch (space.formula.term()) {
            case POWER -> List.of(at.load(space.caps, 0).log().affine(-1, 0));
            case RATE -> logTerms(rate);
            case SINR -> logTerms(sinr);
            case EFFICIENCY -> logEfficiencies(at, logTerms(rate));
        };
        return new BeamEvaluation(at, logs);
    }

    /**
     * Returns the logarithm of each weighted term for a minimum, of their weighted geometric mean for a product, and of
     * their sum where they share a denominator.
     */
    private List<Jet> logTerms(IntFunction<Jet> term) {
        double[] weights = Arrays.stream(space.used)
                .mapToDouble(space.problem.objective()::weight)
                .toArray();
        if (space.formula.isLogarithmic() && !space.formula.isEfficiency()) {
            double total = Arrays.stream(weights).sum();
            return List.of(sum(IntStream.range(0, weights.length)
                    .filter(k -> weights[k] > 0)
                    .mapToObj(k -> term.apply(k).log().affine(weights[k] / total, 0))));
        }
        Stream<Jet> terms =
                IntStream.range(0, weights.length).mapToObj(k -> term.apply(k).affine(weights[k], 0));
        if (space.formula.combination() == Combination.MINIMUM) {
            return terms.map(Jet::log).toList();
        } else if (space.formula.combination() == Combination.RATIO_OF_SUMS
                || space.formula.is(Formula.Term.RATE, Combination.SUM)) {
            return List.of(sum(terms).log());
        }
        throw space.formula.uncovered();
    }

    private static Jet sum(Stream<Jet> terms) {
        return terms.reduce((a, b) -> a.plus(1, b)).orElseThrow();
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
