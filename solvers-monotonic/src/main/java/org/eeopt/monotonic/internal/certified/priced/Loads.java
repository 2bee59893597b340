package org.eeopt.monotonic.internal.certified.priced;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.eeopt.monotonic.internal.model.ScaledConstraints;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.monotonic.internal.rates.SinrKernel;
import org.eeopt.monotonic.internal.search.Search;
import org.eeopt.numerics.internal.Dense;
import org.eeopt.numerics.internal.Numerics;

/**
 * A problem's limits on sums of powers, each as a <em>load</em> g·x ≤ 1 with g ≥ 0. A box of the priced tree has an
 * edge for each load, after those of the K powers, and stands for the points whose loads lie on those edges.
 *
 * <p>Limits that full power cannot reach are dropped, and a limit of zero only silences its links. An instance holds
 * the last box that it measured, so it serves one thread.
 */
final class Loads {
    /** Weights are kept within this factor of 1, so that no quotient with a gain overflows. */
    private static final double WIDEST = 1e100;

    private static final int[] NONE = {};

    final int links;
    final int count;

    /** Whether the limits rule out any powers at all. */
    final boolean bind;

    /** Each load's g. */
    final double[][] rows;

    /** The links that have a part in each load. */
    final int[][] members;

    /** The loads in which each link has a part. */
    final int[][] holders;

    /** Each link's least x. */
    final double[] lowest;

    /** 1 for a link that may send and can do some good, and otherwise its least x. */
    final double[] ceilings;

    /** The most that a point of the last box adds to each load, beyond the lower corner's. */
    final double[] room;

    /** The least, which may be negative. */
    final double[] need;

    /** What the upper corner adds. */
    final double[] span;

    /** A bound on the relative rounding error of a load. */
    final double roundoff;

    /** Takes limits as their g, and for each link whether it may send. */
    Loads(SinrKernel kernel, Additive objective, List<double[]> budgets, IntToDoubleFunction ceiling) {
        this(kernel, objective, budgets, ceiling, false);
    }

    /** The same. A certificate numbers the limits, so for one they all stay, in their order. */
    Loads(SinrKernel kernel, Additive objective, List<double[]> budgets, IntToDoubleFunction ceiling, boolean all) {
        links = kernel.links();
        roundoff = roundoff(links);
        lowest = objective.lowest;
        ceilings = new double[links];
        Arrays.setAll(ceilings, k -> Math.min(objective.highest(kernel, k), ceiling.applyAsDouble(k)));
        List<double[]> kept = new ArrayList<>();
        for (double[] budget : budgets) {
            double[] row = new double[links];
            Arrays.setAll(row, k -> ceilings[k] > 0 ? budget[k] : 0);
            if (all || Dense.dot(row, ceilings) > 1) {
                kept.add(row);
            }
        }
        if (!all) {
            kept.sort(Comparator.comparingDouble(row -> -Dense.sum(row)));
        }
        rows = kept.toArray(new double[0][]);
        count = rows.length;
        bind = count > 0
                || (!budgets.isEmpty() && IntStream.range(0, links).anyMatch(k -> ceiling.applyAsDouble(k) == 0));
        members = new int[count][];
        Arrays.setAll(
                members,
                m -> IntStream.range(0, links).filter(k -> rows[m][k] > 0).toArray());
        holders = new int[links][];
        Arrays.setAll(
                holders,
                k -> count == 0
                        ? NONE
                        : IntStream.range(0, count).filter(m -> rows[m][k] > 0).toArray());
        room = new double[count];
        need = new double[count];
        span = new double[count];
    }

    private static double roundoff(int links) {
        return (links + 8) * Numerics.EPSILON;
    }

    /** Returns those of a problem whose constraints this class {@link #covers}. */
    static Loads of(ScaledProblem problem, Additive objective) {
        if (problem.inequalities().isEmpty()) {
            return none(problem.kernel(), objective);
        }
        ScaledConstraints limits = new ScaledConstraints(problem);
        return new Loads(problem.kernel(), objective, limits.budgets(), limits::ceiling);
    }

    /** Returns those of a problem without constraints. */
    static Loads none(SinrKernel kernel, Additive objective) {
        return new Loads(kernel, objective, List.of(), link -> 1);
    }

    /** Returns whether a problem's constraints, if any, are limits on sums of powers that its minimum powers meet. */
    static boolean covers(Search search) {
        return search.problem().inequalities().isEmpty()
                || (search.problem().hasOnlyBudgets()
                        && !search.constraints()
                                .exceeded(
                                        search.problem().lowest(),
                                        roundoff(search.problem().links()))
                        && search.constraints().budgets().stream()
                                .flatMapToDouble(Arrays::stream)
                                .allMatch(g -> g == 0 || (g > 1 / WIDEST && g < WIDEST)));
    }

    /** Returns whether some link has a part in several loads. */
    boolean overlap() {
        return Arrays.stream(holders).anyMatch(loads -> loads.length > 1);
    }

    /** Returns whether an edge is that of a link which fills some load before it passes full power. */
    boolean isCapped(int edge) {
        return count > 0 && edge < links && Arrays.stream(holders[edge]).anyMatch(m -> rows[m][edge] >= 1);
    }

    /** Sets {@link #room}, {@link #need} and {@link #span} for a box, with rounding allowed for in the first two. */
    void measure(double[] low, double[] high) {
        for (int m = 0; m < count; m++) {
            measure(m, low, high);
        }
    }

    private double measure(int m, double[] low, double[] high) {
        double[] row = rows[m];
        double least = 0;
        double added = 0;
        for (int j : members[m]) {
            least += row[j] * low[j];
            added += row[j] * (high[j] - low[j]);
        }
        span[m] = added;
        room[m] = high[links + m] * (1 + roundoff) - least * (1 - roundoff);
        need[m] = low[links + m] * (1 - roundoff) - least * (1 + roundoff);
        return least;
    }

    /** Cuts the powers' edges down to what the loads' allow, and the reverse. Returns false if no point is left. */
    boolean tighten(double[] low, double[] high) {
        for (int m = 0; m < count; m++) {
            double least = measure(m, low, high);
            double spare = span[m] * (1 + roundoff) - need[m];
            if (room[m] < 0 || spare < 0) {
                return false;
            }
            for (int j : members[m]) {
                double from = low[j];
                double to = high[j];
                double width = rows[m][j] * (to - from);
                high[j] = width > room[m] ? Math.min(to, Math.nextUp(from + room[m] / rows[m][j])) : to;
                low[j] = width > spare ? Numerics.clamp(Math.nextDown(to - spare / rows[m][j]), from, high[j]) : from;
            }
            int edge = links + m;
            low[edge] = Numerics.clamp(least * (1 - roundoff), low[edge], high[edge]);
            high[edge] = Numerics.clamp((least + span[m]) * (1 + 2 * roundoff), low[edge], high[edge]);
        }
        return true;
    }

    /** Makes x feasible, by moving the links of each load that is too high towards their minimum powers. */
    void lower(double[] x) {
        for (int j = 0; j < links; j++) {
            x[j] = Numerics.clamp(x[j], lowest[j], ceilings[j]);
        }
        for (int m = 0; m < count; m++) {
            double load = Dense.dot(rows[m], x);
            double least = Dense.dot(rows[m], lowest);
            for (int n = 0; load > 1 && n < members[m].length; n++) {
                int j = members[m][n];
                x[j] = least < 1 ? lowest[j] + (x[j] - lowest[j]) * (1 - least) / (load - least) : lowest[j];
            }
        }
    }

    /** Scales a feasible x of K powers up, until a power or a load is at its limit. */
    void raise(double[] x) {
        double highest = Dense.largest(x);
        for (double[] row : rows) {
            highest = Math.max(highest, Dense.dot(row, x));
        }
        for (int j = 0; j < links && highest > 0; j++) {
            x[j] = Numerics.clamp(x[j] / highest, lowest[j], ceilings[j]);
        }
    }
}
