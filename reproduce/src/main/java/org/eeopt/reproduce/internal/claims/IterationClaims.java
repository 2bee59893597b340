package org.eeopt.reproduce.internal.claims;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eeopt.campaigns.internal.Table;
import org.eeopt.campaigns.internal.statistics.Share;
import org.eeopt.reproduce.internal.claims.SequentialAudit.Run;
import org.eeopt.reproduce.internal.exhibits.Exhibit;
import org.eeopt.reproduce.internal.exhibits.PowerSweep;

/** The rules for claims 12–14, on Table I and on the sequential method's iterates. */
final class IterationClaims {
    private static final double NEAR = 0.1;
    private static final double ROUNDING = 1e-9;
    private static final double FACTOR = 1.5;

    private IterationClaims() {}

    /** Judges one entry of a method's column of Table I, and adds a remark to the measurement. */
    static Claim entry(int number, String method, Table table, int step, String remark) {
        double[] means = table.numbers(method);
        double mean = means[step];
        double halfWidth = table.numbers(method + "_ci95")[step];
        double paper = table.numbers("paper_" + method)[step];
        long unfinished = Math.round(table.numbers(method + "_" + Exhibit.UNFINISHED)[step]);
        String level = table.texts(PowerSweep.PMAX).get(step);
        boolean rises = means[means.length - 1] > means[0];
        boolean near = Math.abs(mean - paper) <= (NEAR + ROUNDING) * paper;
        boolean trend = rises && mean <= FACTOR * paper && paper <= FACTOR * mean;
        DropStatistic measured = new DropStatistic(mean, mean - halfWidth, mean + halfWidth);
        return measured.claim(
                number + "@" + level,
                "The " + method + " method needs the mean iterations that Table I lists. At " + level + " dBW: "
                        + count(paper) + ".",
                measured.text(IterationClaims::count) + " iterations." + remark,
                CurveClaims.verdict(unfinished, Math.round(table.numbers("drops")[step]), near, trend),
                Agreement.of(near, mean, paper),
                Agreement.of(rises),
                "The paper gives neither its number of drops nor an interval. Reproduced if our mean is within 10% of"
                        + " its entry. In trend if it is within a factor of 1.5, and our column, like the paper's, ends"
                        + " higher than it starts. That rise alone is the trend.",
                unfinished);
    }

    /** Returns what Table I's rule costs on these drops, against running to convergence. */
    static String costOfStopping(List<SequentialAudit> drops, long seed) {
        DropStatistic loss = DropStatistic.bootstrap(
                seed,
                drops.size(),
                sample -> 1
                        - sum(drops, sample, SequentialAudit::early) / sum(drops, sample, SequentialAudit::converged));
        return " The mean GEE is then " + loss.text(DropStatistic::percent) + " below its value at convergence.";
    }

    /** Judges claim 14, given the audits by drop. A drop counts only if it passes at every Pmax. */
    static Claim ascent(List<List<SequentialAudit>> drops) {
        Share rising = share(
                drops, audit -> !audit.early().fell() && !audit.converged().fell());
        Share stationary = share(drops, audit -> audit.converged().stationary());
        Share early = share(drops, audit -> audit.early().stationary());
        long unfinished = drops.stream()
                .flatMap(List::stream)
                .flatMap(audit -> List.of(audit.early(), audit.converged()).stream())
                .filter(run -> !run.outcome().finished())
                .count();
        boolean neverFalls = rising.hits() == rising.trials();
        return new DropStatistic(stationary.value(), stationary.low(), stationary.high())
                .claim(
                        "14",
                        "The sequential method's values never fall, and it ends at a KKT point.",
                        "No value falls, under either stopping rule, in " + rising.text()
                                + " of drops. Run to convergence, it"
                                + " ends at a KKT point at every Pmax in " + stationary.text()
                                + " of drops; under Table I's rule, in " + early.text() + ".",
                        CurveClaims.verdict(
                                unfinished,
                                drops.stream().mapToLong(List::size).sum(),
                                neverFalls && stationary.hits() == stationary.trials(),
                                neverFalls && stationary.value() >= 0.95),
                        Agreement.NONE,
                        neverFalls ? Agreement.mostly(stationary) : Agreement.of(false),
                        "On the problems of Table I. Reproduced if no value falls by more than"
                                + " 1e-12 of itself, and every run"
                                + " to convergence ends with a relative KKT residual of at most"
                                + " 1e-6. In trend if none falls"
                                + " and 95% of drops end so. The claim is about the limit, so Table"
                                + " I's rule cannot refute"
                                + " it. This tests our solver more than the theorem: it keeps its"
                                + " best point, and when run to"
                                + " convergence it adds Newton steps that the paper does not have.",
                        unfinished);
    }

    private static Share share(List<List<SequentialAudit>> drops, Predicate<SequentialAudit> test) {
        return new Share(
                drops.stream().filter(drop -> drop.stream().allMatch(test)).count(), drops.size());
    }

    private static double sum(List<SequentialAudit> drops, int[] sample, Function<SequentialAudit, Run> run) {
        return Arrays.stream(sample)
                .mapToDouble(drop -> run.apply(drops.get(drop)).outcome().value())
                .sum();
    }

    private static String count(double mean) {
        return String.format(Locale.ROOT, "%.2f", mean);
    }
}
