package org.eeopt.campaigns.internal.study;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.core.Problem;
import org.eeopt.core.Solution;
import org.eeopt.core.Status;
import org.eeopt.core.UnsupportedProblemException;
import org.eeopt.monotonic.internal.search.Memory;
import org.eeopt.scenarios.files.ProblemFileException;

/**
 * What one solve leaves. A number that it lacks is NaN.
 *
 * @param solve its number
 * @param status how it ended
 * @param retry whether it failed or stopped for want of memory, so that another run may do better
 * @param value the study's objective at the point found
 * @param logValue the value's logarithm
 * @param bound the proved limit on the study's objective
 * @param logBound the bound's logarithm
 * @param sumRate the sum of the rates at the point
 * @param iterations the outer iterations
 * @param nodes the boxes or vertices
 * @param seconds the solver's time
 * @param powers the point, which is empty if none was found
 * @param message why it stopped early or failed, on one line, or empty
 */
public record SolveRecord(
        long solve,
        Status status,
        boolean retry,
        double value,
        double logValue,
        double bound,
        double logBound,
        double sumRate,
        long iterations,
        long nodes,
        double seconds,
        List<Double> powers,
        String message)
        implements Serializable {
    private static final double NONE = Double.NaN;
    private static final int LONGEST_MESSAGE = 2000;

    /** Returns the record of a solution, as this problem's objective values its point. */
    static SolveRecord of(long solve, Problem judge, Solution solution) {
        boolean own = judge.objective().kind() == solution.problem().objective().kind();
        boolean bounded = own && solution.hasBound();
        boolean found = solution.hasPoint();
        double[] powers = found ? solution.powers() : new double[0];
        Problem steered = found && !own ? judge.withBeams(solution.beamformers()) : judge;
        return new SolveRecord(
                solve,
                solution.status(),
                isAtMemoryLimit(solution.status(), solution.message().orElse("")),
                !found ? NONE : own ? solution.value() : steered.value(powers),
                !found ? NONE : own ? solution.logValue() : steered.logValue(powers),
                bounded ? solution.bound() : NONE,
                bounded ? solution.logBound() : NONE,
                found ? Arrays.stream(solution.rates()).sum() : NONE,
                solution.iterations(),
                solution.nodes(),
                solution.seconds(),
                Arrays.stream(powers).boxed().toList(),
                oneLine(solution.message().orElse("")));
    }

    /** Returns the record of a solve that threw. */
    static SolveRecord of(long solve, Throwable error) {
        boolean memory = error instanceof OutOfMemoryError;
        boolean input = error instanceof InvalidProblemException
                || error instanceof UnsupportedProblemException
                || error instanceof ProblemFileException;
        String message = memory
                ? "out of memory. Give Java more with -Xmx, and run the campaign again"
                : input ? String.valueOf(error.getMessage()) : "internal error: " + error;
        return new SolveRecord(
                solve, Status.FAILED, memory, NONE, NONE, NONE, NONE, NONE, 0, 0, 0, List.of(), oneLine(message));
    }

    /** Returns whether a search ended at its memory limit. Stored records tell this by their message alone. */
    public static boolean isAtMemoryLimit(Status status, String message) {
        return status == Status.LIMIT && message.contains(Memory.FULL);
    }

    private static String oneLine(String text) {
        return text.isEmpty()
                ? text
                : text.substring(0, Math.min(LONGEST_MESSAGE, text.length())).replaceAll("\\p{Cntrl}", " ");
    }

    /** Returns whether a feasible point was found. */
    public boolean hasPoint() {
        return !powers.isEmpty();
    }

    /** Returns the sum of the transmit powers, or NaN without a point. */
    public double totalPower() {
        return hasPoint() ? powers.stream().mapToDouble(Double::doubleValue).sum() : NONE;
    }
}
