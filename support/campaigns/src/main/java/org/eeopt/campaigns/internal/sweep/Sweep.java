package org.eeopt.campaigns.internal.sweep;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.eeopt.campaigns.internal.ParallelRunner;
import org.eeopt.campaigns.internal.statistics.Estimate;
import org.eeopt.campaigns.internal.statistics.Outcome;
import org.eeopt.campaigns.internal.study.Method;
import org.eeopt.campaigns.internal.study.Numbering;
import org.eeopt.campaigns.internal.study.Study;
import org.eeopt.core.Status;

/** The outcomes of several methods, on the same drops, at every step of a swept parameter. */
public final class Sweep {
    private final List<String> methods;
    private final Numbering numbering;
    private final Outcome[] bySolve;

    private Sweep(Study study, Outcome[] bySolve) {
        this.methods = study.methods().stream().map(Method::name).toList();
        this.numbering = study.numbering();
        this.bySolve = bySolve;
    }

    /**
     * Runs a study as a campaign does, with its points as the steps, and keeps the outcomes in memory.
     *
     * @throws IllegalStateException if a solve fails, since no mean here may leave out a drop
     */
    public static Sweep run(ParallelRunner runner, String label, int drops, Study study) {
        Numbering numbering = study.numbering();
        long problems = numbering.problems(drops);
        Outcome[] outcomes = new Outcome[Math.toIntExact(numbering.solve(problems, 0))];
        study.run(
                runner,
                label,
                problems,
                LongStream.range(0, problems).mapToObj(numbering::whole).iterator(),
                record -> {
                    if (record.status() == Status.FAILED) {
                        throw new IllegalStateException(
                                label + ": solve " + record.solve() + " failed: " + record.message());
                    }
                    outcomes[(int) record.solve()] = Outcome.of(record);
                });
        return new Sweep(study, outcomes);
    }

    /** Returns the methods' names, in order. */
    public List<String> methods() {
        return methods;
    }

    /** Returns the number of drops. */
    public int drops() {
        return (int) numbering.drop(numbering.problem(bySolve.length));
    }

    /** Returns a method's outcome on every drop at one step, in the order of the drops. */
    public List<Outcome> outcomes(String method, int step) {
        int index = methods.indexOf(method);
        if (index < 0) {
            throw new IllegalArgumentException("there is no method " + method + " among " + methods);
        }
        return IntStream.range(0, drops())
                .mapToObj(drop -> bySolve[(int) numbering.solve(numbering.problems(drop) + step, index)])
                .toList();
    }

    /** Returns the mean of a quantity over all drops, the unfinished ones included. */
    public Estimate estimate(String method, int step, ToDoubleFunction<Outcome> quantity) {
        return Estimate.of(outcomes(method, step).stream().mapToDouble(quantity).toArray());
    }

    /** Returns the number of drops on which a method hit a limit or failed. */
    public long unfinished(String method, int step) {
        return outcomes(method, step).stream()
                .filter(outcome -> !outcome.finished())
                .count();
    }
}
