package org.eeopt.monotonic.internal.certified.ratios;

import java.util.Arrays;
import java.util.List;
import org.eeopt.core.internal.Formula.Combination;
import org.eeopt.numerics.internal.Numerics;
import org.eeopt.numerics.internal.linear.LinearProgram;

/** Shares a program's error at its vertex among a region's intervals, and splits the one that is blamed most. */
final class Splitter {
    /** Intervals of logarithms are not split below this width: rounding already outweighs their error. */
    private static final double THINNEST = 1e-9;

    /** A split is made at the vertex, but leaves each part at least this share. */
    private static final double LEAST_PART = 0.3;

    /** A chord's error stems from this much of its interval, below the top or below a SINR of 1. */
    private static final double DEPTH = 6;

    /** The worth of an error that does not raise the bound, but spoils the vertex as a point. */
    private static final double UNPRICED = 0.02;

    private final Domain domain;
    private final Region region;
    private final List<LinkRate> rates;
    private final Level level;
    private final LinearProgram program;
    private final double[] point;

    /** The blame on each variable's own interval, and then on each ratio, at its place in the node. */
    private final double[] blame;

    Splitter(Domain domain, Region region, List<LinkRate> rates, Level level, RegionProgram solved) {
        this.domain = domain;
        this.region = region;
        this.rates = rates;
        this.level = level;
        program = solved.program;
        point = solved.point;
        blame = new double[region.node.length];
    }

    /** Assigns the blame for the last program, whose level lies this far above what would close it. */
    void assignBlame(double gap) {
        Arrays.fill(blame, 0);
        for (int k = 0; k < domain.size; k++) {
            double rate = rates.get(k).at(point);
            double claimed = point[region.rate(k)];
            double missed = Math.max(0, Math.log(region.low(region.rate(k)) / rate));
            double overrated = worth(region.rate(k)) * Math.max(0, claimed - rate);
            double error = program.multiplier(k) * missed;
            double spoilt = domain.limits.minRate(domain.link(k)) > rate ? missed : 0;
            if (domain.limits.minSumRate() > 0) {
                double excess = domain.problem.prelog(domain.link(k)) * Math.max(0, claimed - rate);
                spoilt += excess / domain.limits.minSumRate();
            }
            double watts = Math.log(domain.watts(k, point[k]));
            boolean counted = domain.problem.formula().isEfficiency() && Double.isFinite(watts);
            double wattsError = counted ? watts - level.logWatts(k, point).at(point) : 0;
            if (level.usesEfficiencies()) {
                int efficiency = region.efficiency(k);
                double earned = domain.problem.formula().earned(rate);
                double excess = Math.max(0, point[efficiency] - Math.log(earned) + watts - wattsError);
                error += worth(efficiency) * excess;
                if (domain.problem.formula().combination() == Combination.MINIMUM) {
                    spoilt += Math.max(0, point[region.level] - Math.log(domain.weight(k) * earned) + watts);
                }
                wattsError *= worth(efficiency) + UNPRICED * Math.min(1, gap);
                blame[efficiency] = level.chordError(k, point);
            }
            blameRatio(k, region.noise, wattsError);
            overrated += UNPRICED * Math.min(spoilt, gap);
            double chordError = rates.get(k).chordError(rate);
            double chordShare = claimed > rate ? Math.min(1, chordError / (claimed - rate)) : 0;
            blame[region.rate(k)] = chordShare * overrated;
            error += (1 - chordShare) * overrated;
            double[] suspects = rates.get(k).suspects(point);
            double sum = Arrays.stream(suspects).sum();
            for (int j = 0; j < suspects.length && sum > 0; j++) {
                blameRatio(k, j, error * suspects[j] / sum);
            }
        }
    }

    private double worth(int variable) {
        return program.multiplier(variable) + program.upperMultiplier(variable);
    }

    private void blameRatio(int i, int j, double error) {
        blame[region.place(Math.min(i, j), Math.max(i, j))] += error > 0 ? error : 0;
    }

    /** Splits two copies of the region, and returns false if every interval is too thin. */
    boolean split(double[] first, double[] second) {
        Choice best = new Choice(-1, 0, 0, 0, 0);
        for (int i = 0; i < domain.size; i++) {
            for (int j = i + 1; j <= region.noise; j++) {
                int place = region.place(i, j);
                best = better(
                        best, place, region.place(j, i), -region.most(j, i), region.most(i, j), point[i] - point[j]);
            }
            int e = region.efficiency(i);
            best = better(best, e, e, region.low(e), region.high(e), point[e]);
            int r = region.rate(i);
            best = better(
                    best,
                    r,
                    r,
                    Sample.logSinrAt(region.low(r)),
                    Sample.logSinrAt(region.high(r)),
                    Sample.logSinrAt(point[r]));
        }
        if (best.claim < 0) {
            return false;
        }
        double[] upper = best.preferred >= best.at ? first : second;
        double[] lower = best.preferred >= best.at ? second : first;
        if (best.place == best.opposite) {
            double at = best.place < region.efficiency(0) ? Sample.rateAt(best.at) : best.at;
            upper[best.place] = at;
            lower[region.variables + best.place] = at;
        } else {
            upper[best.opposite] = -best.at;
            lower[best.place] = best.at;
        }
        return true;
    }

    private record Choice(double claim, int place, int opposite, double at, double preferred) {}

    private Choice better(Choice best, int place, int opposite, double from, double to, double vertex) {
        double width = to - from;
        // The small second term decides when nothing is blamed.
        double claim = blame[place] + Double.MIN_NORMAL * width;
        if (!(width > THINNEST && claim > best.claim)) {
            return best;
        }
        double span =
                place == opposite ? Math.min(width, DEPTH + Math.max(0, place < region.efficiency(0) ? to : 0)) : width;
        double at = Numerics.clamp(vertex, to - (1 - LEAST_PART) * span, to - LEAST_PART * span);
        return new Choice(claim, place, opposite, at, vertex);
    }
}
