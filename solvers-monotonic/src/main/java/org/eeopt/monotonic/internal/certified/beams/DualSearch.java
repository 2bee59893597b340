package org.eeopt.monotonic.internal.certified.beams;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eeopt.core.ComplexVector;
import org.eeopt.core.Constraint;
import org.eeopt.core.Problem;
import org.eeopt.core.Solution;
import org.eeopt.core.internal.BeamProblems;
import org.eeopt.core.internal.Feature;
import org.eeopt.core.internal.Formula;
import org.eeopt.core.internal.Inequality;
import org.eeopt.core.internal.PerLink;
import org.eeopt.monotonic.internal.certified.CertifiedSearch;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.monotonic.internal.model.Tolerance;
import org.eeopt.monotonic.internal.search.Settings;
import org.eeopt.monotonic.internal.search.Tuning;

/** One run of the certified solver on a downlink, as power control in its {@link DualUplink}. */
public final class DualSearch implements CertifiedSearch.Reading {
    /** The share of the tolerance that rounding may take in the uplink. The search leaves ten times as much. */
    private static final double GAP_SHARE = 1e-4;

    private final Problem problem;
    private final DualUplink dual;

    private DualSearch(Problem problem) {
        this.problem = problem;
        dual = new DualUplink(problem);
    }

    /** Returns the search for a valid problem, unless duality does not hold, or {@link BeamSearch} does better. */
    public static Optional<DualSearch> of(Problem problem, Tolerance tolerance) {
        if (!DualUplink.holds(problem)) {
            return Optional.empty();
        }
        boolean needed = !Feature.of(problem).isEmpty() || !BeamProblems.takes(problem, BeamSearch.OBJECTIVES);
        return Optional.of(new DualSearch(problem)).filter(search -> needed || search.isBetter(tolerance));
    }

    /** Minimum rates keep a tree from being the priced one. The tree for beams is then the faster. */
    private boolean isBetter(Tolerance tolerance) {
        double error = dual.error() + new ScaledProblem(dual.problem()).roundoff();
        boolean demanding = Inequality.of(problem).stream().anyMatch(Inequality.Rate.class::isInstance);
        Formula formula = Formula.of(problem);
        if (demanding && !formula.isMinimized() && !Balancing.covers(formula)) {
            return false;
        }
        return error <= GAP_SHARE * tolerance.relative() && (!demanding || error <= Constraint.TOLERANCE / 50);
    }

    /** Solves the problem. */
    public Solution solve(String solver, Settings settings, Tuning tuning) {
        PerLink start = tuning.start();
        if (start != null) {
            double[] watts = start.fit(problem.links()).toArray(problem.links());
            double[] limits = problem.maxPower();
            Arrays.setAll(watts, k -> Math.min(watts[k], limits[k]));
            start = PerLink.nonNegative("start", dual.up(watts));
        }
        Tuning mirrored = new Tuning(tuning.threads(), tuning.off(), start, tuning.listener());
        return new CertifiedSearch(solver, dual.problem(), settings, mirrored).solve(problem, this);
    }

    @Override
    public boolean place(double[] watts, Solution.Builder answer) {
        List<ComplexVector> beams = dual.beams(watts);
        double[] powers = dual.down(watts, beams);
        double[] limits = problem.maxPower();
        Arrays.setAll(powers, k -> Math.min(powers[k], limits[k]));
        boolean feasible = problem.withBeams(beams).violations(powers).isEmpty();
        if (feasible) {
            answer.powers(powers, beams);
        }
        return feasible;
    }

    /** Without the total power, the uplink's limits are not the downlink's. So it is part of every conflict. */
    @Override
    public List<String> conflicts(List<String> names) {
        double total = BeamProblems.stationPower(problem);
        List<Inequality> all = Inequality.of(problem);
        Inequality budget = all.stream()
                .filter(form -> form instanceof Inequality.Linear linear
                        && linear.limit() == total
                        && IntStream.range(0, problem.links())
                                .allMatch(k -> linear.gains().get(k) == 1))
                .findFirst()
                .orElseThrow();
        return all.stream()
                .map(Inequality::name)
                .filter(name -> names.contains(name) || name.equals(budget.name()))
                .toList();
    }
}
