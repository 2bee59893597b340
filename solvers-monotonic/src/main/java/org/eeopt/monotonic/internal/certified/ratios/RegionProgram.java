package org.eeopt.monotonic.internal.certified.ratios;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eeopt.core.internal.Budget;
import org.eeopt.numerics.internal.Numerics;
import org.eeopt.numerics.internal.linear.LinearProgram;
import org.jspecify.annotations.Nullable;

/**
 * The linear program of one region, which maximizes the {@link Level}. It gains the planes that its vertex violates for
 * as long as that pays. Every lifted point of the region that is feasible and reaches the level's lower end satisfies
 * all rows, with its true rates, log-efficiencies and level. A row's tag is the variable that it limits, and that of a
 * rate's lower end is the link.
 */
final class RegionProgram {
    private static final int ROUNDS = 30;
    private static final int UNTAGGED = -1;

    /** Cutting ends once two rounds have not removed this share of the gap, and the next does not promise to. */
    private static final double WORTHWHILE = 0.15;

    /** The last vertex. */
    final double[] point;

    final LinearProgram program;
    private final Domain domain;
    private final Region region;
    private final List<LinkRate> rates;
    private final Level level;
    private final Budget budget;
    private final double[] corner;
    private boolean atVertex;
    private boolean cut;

    /** How far the new rows cut off the vertex, each weighted by the multipliers of its tag. */
    private double promise;

    RegionProgram(Domain domain, Region region, List<LinkRate> rates, Level level, Budget budget) {
        this.domain = domain;
        this.region = region;
        this.rates = rates;
        this.level = level;
        this.budget = budget;
        int links = domain.size;
        int rows = links * links + ROUNDS * (5 * links + domain.limits.budgets().size() + 2);
        program = new LinearProgram(region.variables, rows, budget);
        point = new double[region.variables];
        corner = new double[region.variables];
    }

    /**
     * Returns a bound on the level, which is −∞ if no point of the region reaches its lower end.
     *
     * @param best the best powers so far, near which the first planes are taken
     */
    double solve(double @Nullable [] best) {
        open();
        for (int k = 0; best != null && k < domain.size; k++) {
            point[k] = Numerics.clamp(Math.log(best[domain.link(k)]), corner[k], region.high(k));
        }
        for (int k = 0; k < domain.size; k++) {
            int rate = region.rate(k);
            point[rate] = Numerics.clamp(rates.get(k).at(point), corner[rate], region.high(rate));
        }
        double[] gaps = new double[ROUNDS];
        double gap = Double.POSITIVE_INFINITY;
        for (int round = 0; round < ROUNDS; round++) {
            cut = false;
            promise = 0;
            cutLinks();
            cutConstraints();
            level.cut(point).forEach(plane -> atMost(region.level, plane));
            if (atVertex && !cut) {
                break;
            }
            boolean stalled = round > 2 && gap > (1 - WORTHWHILE) * gaps[round - 3] && promise < WORTHWHILE * gap;
            gap = Math.min(gap, program.solve());
            if (gap < 0) {
                return Double.NEGATIVE_INFINITY;
            }
            Arrays.setAll(point, v -> Math.min(region.high(v), corner[v] + program.value(v)));
            atVertex = true;
            gaps[round] = gap;
            if (stalled || budget.expired()) {
                break;
            }
        }
        return Math.nextUp(corner[region.level] + gap);
    }

    /** Cuts off the ends of each interval that the last program rules out. Returns the least share kept, or −1. */
    double shrink() {
        double kept = 1;
        for (int v = 0; v < region.level; v++) {
            double width = region.high(v) - corner[v];
            if (width > 0) {
                double below = program.room(v, false, 0);
                double above = program.room(v, true, 0);
                double margin = 4 * Numerics.EPSILON * (Math.abs(corner[v]) + width);
                if (!region.narrow(v, corner[v] + below * width - margin, region.high(v) - above * width + margin)) {
                    return -1;
                }
                kept = Math.min(kept, Math.max(0, 1 - below - above));
            }
        }
        return kept;
    }

    private void open() {
        for (int v = 0; v < region.variables; v++) {
            corner[v] = region.low(v);
            double width = region.high(v) - corner[v];
            program.variable(v, width * (1 + 2 * Numerics.EPSILON), v == region.level ? 1 : 0);
            point[v] = corner[v] + 0.5 * width;
        }
        program.start();
        atVertex = false;
        for (int i = 0; i < domain.size; i++) {
            for (int j = 0; j < domain.size; j++) {
                if (i != j) {
                    require(new Plane(region, region.most(i, j)).plus(i, -1, 0).plus(j, 1, 0), UNTAGGED);
                }
            }
        }
    }

    private void cutLinks() {
        for (int k = 0; k < domain.size; k++) {
            LinkRate.Cuts cuts = rates.get(k).cut(point);
            int rate = region.rate(k);
            int efficiency = region.efficiency(k);
            atMost(rate, cuts.rate());
            require(new Plane(region, -Math.log(corner[rate])).plus(1, cuts.logRate()), k);
            if (domain.problem.formula().isOfSinrs()) {
                rates.get(k).overLogSinr(point).forEach(plane -> atMost(efficiency, plane));
            } else if (level.usesEfficiencies()) {
                Plane watts = level.logWatts(k, point);
                Plane logRate = new Plane(region, 0).plus(rate, 1, 0).logarithm(point[rate]);
                atMost(efficiency, cuts.logRate().plus(-1, watts));
                atMost(efficiency, logRate.plus(-1, watts));
            }
        }
    }

    private void cutConstraints() {
        if (!atVertex && domain.limits.minSumRate() > 0) {
            Plane excess = new Plane(region, -domain.limits.minSumRate() * (1 - 8 * Numerics.EPSILON));
            for (int k = 0; k < domain.size; k++) {
                excess.plus(region.rate(k), domain.problem.prelog(domain.link(k)), 0);
            }
            require(excess, UNTAGGED);
        }
        for (double[] shares : domain.limits.budgets()) {
            List<Plane> terms = IntStream.range(0, domain.size)
                    .filter(k -> shares[domain.link(k)] > 0)
                    .mapToObj(k -> new Plane(region, Math.log(shares[domain.link(k)])).plus(k, 1, 0))
                    .toList();
            if (!terms.isEmpty()) {
                require(new Plane(region, domain.blur).plus(-1, Plane.underLogSum(region, terms, point)), UNTAGGED);
            }
        }
    }

    private void atMost(int variable, Plane plane) {
        require(plane.plus(variable, -1, 0), variable);
    }

    /** Adds the row plane ≥ 0, unless the vertex meets it, or it has overflowed. */
    private void require(Plane plane, int tag) {
        double error = plane.error();
        if (Double.isFinite(error) && (!atVertex || plane.at(point) < -2 * error)) {
            for (int v = 0; v < region.variables; v++) {
                program.term(v, -plane.slopes[v]);
            }
            program.atMost(plane.at(corner) + error, tag);
            cut = true;
            double worth = tag == region.level ? 1 : program.multiplier(tag);
            promise -= atVertex ? worth * plane.at(point) : 0;
        }
    }
}
