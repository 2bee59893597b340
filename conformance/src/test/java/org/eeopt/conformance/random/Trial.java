package org.eeopt.conformance.random;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eeopt.core.Constraint;
import org.eeopt.core.Solution;
import org.eeopt.core.Status;

/** The answers to one problem, and the properties that they must have. A broken one throws a {@link Fault}. */
final class Trial {
    /** A broken property, and the problem that shows it. */
    static final class Fault extends RuntimeException {
        private static final long serialVersionUID = 1;

        Fault(Quarry quarry, String what, Throwable cause) {
            super(what + "\n" + quarry + "\n" + quarry.file(), cause);
        }
    }

    private record Answer(Entrant entrant, Solution solution) {}

    final Quarry quarry;
    final Scout scout;
    private final Point planted;
    private final List<Answer> answers = new ArrayList<>();

    Trial(Quarry quarry, Point planted) {
        this.quarry = quarry;
        this.planted = planted;
        scout = new Scout(quarry);
        scout.offer(planted);
    }

    /** Checks an answer by itself, and keeps it for {@link #judge}. */
    void enter(Entrant entrant, Solution solution) {
        Answer answer = new Answer(entrant, solution);
        answers.add(answer);
        if (entrant.name().equals("certified") && Tally.outcome(solution).equals("rounding") && hasRoom()) {
            require(isNarrow(solution), answer, "it blames rounding for a wide gap", planted);
        }
        if (!solution.hasPoint()) {
            return;
        }
        Point point = Point.of(solution);
        double[] rates = quarry.air().rates(point);
        double rounding = quarry.air().rounding(point);
        for (double[] beam : point.beams()) {
            require(Math.abs(Vectors.dot(beam, beam) - 1) <= 1e-12, answer, "a beam's norm is not 1", point);
        }
        require(
                quarry.allows(point, rates, -Constraint.TOLERANCE - rounding),
                answer,
                "its point is not feasible",
                point);
        require(agree(solution.rates(), rates, rounding), answer, "a rate is wrong", point);
        if (quarry.air().model().hasSinrs()) {
            require(agree(solution.sinrs(), quarry.air().sinrs(point), rounding), answer, "a SINR is wrong", point);
        }
        double merit = quarry.merit(point.powers(), quarry.isOfSinrs() ? solution.sinrs() : solution.rates());
        double slack = quarry.rounding(point);
        require(near(merit, quarry.meritOfLog(solution.logValue()), slack), answer, "its value is wrong", point);
        require(
                Math.abs(merit) > 700 || near(merit, quarry.meritOfLog(Math.log(solution.value())), slack),
                answer,
                "its value is wrong",
                point);
        if (solution.status() == Status.OPTIMAL) {
            double gap = quarry.meritOfLog(Math.log1p(quarry.meritOfLog(entrant.tolerance())));
            require(near(merit, bound(solution), gap + 1e-12), answer, "its gap exceeds the tolerance", point);
        }
        scout.offerNear(point, planted);
    }

    /** Holds every bound and every claim of infeasibility against the best point that anyone has found. */
    void judge(Dice dice) {
        Point best = scout.best();
        for (Answer answer : answers) {
            Solution solution = answer.solution;
            if (solution.status() == Status.INFEASIBLE) {
                require(best == null, answer, "it calls a feasible problem infeasible", best);
                Scout named = new Scout(quarry.with(conflicting(solution.conflicts()))
                        .withMinPower(conflictingMinima(solution.conflicts())));
                named.offer(planted);
                named.sweep(dice);
                require(named.best() == null, answer, "the constraints said to conflict do not", named.best());
            } else if (best != null && solution.hasBound() && !(scout.merit() <= bound(solution))) {
                throw fault(answer, "a point beats its bound by " + Math.expm1(scout.merit() - bound(solution)), best);
            }
        }
    }

    private boolean hasRoom() {
        return quarry.allows(planted, quarry.air().rates(planted), 1e-3);
    }

    /** A user's rate is a difference, so no bound can prove it exactly zero, and any gap above zero is infinite. */
    private boolean isNarrow(Solution solution) {
        if (!solution.hasPoint()) {
            return false;
        }
        boolean zero = solution.logValue() == Double.NEGATIVE_INFINITY;
        double widest = 0.01 * Math.max(1, quarry.isProduct() ? Vectors.sum(quarry.weights()) : 1);
        return (zero && solution.problem().network() instanceof OwnNetwork)
                || near(solution.logValue(), solution.logBound(), widest);
    }

    private List<Rule> conflicting(List<String> names) {
        List<Rule> rules = new ArrayList<>();
        for (int n = 0; n < quarry.rules().size(); n++) {
            Rule rule = quarry.rules().get(n);
            String prefix = "constraints[" + n + "]";
            if (rule.isPerLink()) {
                String name = prefix + (rule.kind() == Rule.Kind.MIN_RATE ? ": minRate" : ": minSinr") + " of link ";
                double[] rates = new double[quarry.links()];
                Arrays.setAll(rates, k -> names.contains(name + k) ? rule.a()[k] : 0);
                rules.add(new Rule(rule.kind(), rates, rule.b(), 0));
            } else if (names.stream().anyMatch(name -> name.startsWith(prefix))) {
                rules.add(rule);
            }
        }
        return rules;
    }

    private double[] conflictingMinima(List<String> names) {
        double[] watts = new double[quarry.links()];
        Arrays.setAll(watts, k -> names.contains("minPower of link " + k) ? quarry.minPower()[k] : 0);
        return watts;
    }

    private double bound(Solution solution) {
        return quarry.meritOfLog(solution.logBound());
    }

    private static boolean agree(double[] reported, double[] own, double rounding) {
        return rounding == 1
                || IntStream.range(0, own.length)
                        .allMatch(k -> near(reported[k], own[k], rounding * own[k] + Double.MIN_NORMAL));
    }

    private static boolean near(double a, double b, double slack) {
        return a == b || Math.abs(a - b) <= slack;
    }

    private void require(boolean holds, Answer answer, String what, Point point) {
        if (!holds) {
            throw fault(answer, what, point);
        }
    }

    private Fault fault(Answer answer, String what, Point point) {
        Entrant entrant = answer.entrant;
        return new Fault(
                quarry,
                entrant.name() + ": " + what + "\nat a tolerance of " + entrant.tolerance() + ", after "
                        + answer.solution.nodes() + " nodes, " + answer.solution + "\nat " + point,
                null);
    }
}
