package org.eeopt.monotonic.internal.certified.parts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eeopt.core.internal.Budget;
import org.eeopt.monotonic.internal.certified.parts.PricedPart.Column;
import org.eeopt.numerics.internal.Dense;
import org.eeopt.numerics.internal.linear.LinearProgram;

/**
 * Chooses the budgets' prices by cutting planes. A linear program finds those at which the parts' known points give the
 * least bound. Its multipliers mix each part's points so that the budgets are met on average. Nothing that is proved
 * depends on it.
 */
final class Mixture {
    private static final int ROWS_PER_VARIABLE = 24;

    /** A point enters the program if it beats it by this share of its part's range. */
    private static final double SLACK = 1e-9;

    private final List<PricedPart> parts;
    private final List<double[]> budgets;
    private final LinearProgram program;
    private final int capacity;
    private final List<Row> rows = new ArrayList<>();
    private final double[] ranges;
    private final double[] room;
    private final double[] prices;
    private double[] costs = new double[0];

    private record Row(int part, Column column) {}

    Mixture(List<PricedPart> parts, List<double[]> budgets, Budget budget) {
        this.parts = parts;
        this.budgets = budgets;
        capacity = ROWS_PER_VARIABLE * (parts.size() + budgets.size()) + 64;
        program = new LinearProgram(parts.size() + budgets.size(), capacity, budget);
        ranges = new double[parts.size()];
        room = new double[budgets.size()];
        prices = new double[budgets.size()];
    }

    /**
     * Starts on the box that the parts have entered. The variables are what each part nets beyond its lower corner, and
     * what the room in each budget is worth. Neither can exceed what the parts may gain.
     *
     * @param ownCosts the objective's own price for each link
     */
    void start(double[] low, double[] ownCosts) {
        costs = ownCosts;
        Arrays.setAll(ranges, p -> parts.get(p).range());
        Arrays.setAll(room, j -> 1 - Dense.dot(budgets.get(j), low));
        for (int p = 0; p < ranges.length; p++) {
            program.variable(p, ranges[p], -1);
        }
        for (int j = 0; j < room.length; j++) {
            program.variable(ranges.length + j, room[j] > 0 ? Dense.sum(ranges) : 0, -1);
        }
        program.start();
        rows.clear();
    }

    /** Returns the prices of the budgets, as of the last {@link #solve}. */
    double[] prices() {
        return prices;
    }

    /** Returns the price of each of a part's links: the objective's own, plus the budgets'. */
    double[] linkPrices(PricedPart part) {
        return part.part.each(k -> {
            double sum = costs[k];
            for (int j = 0; j < prices.length; j++) {
                sum += prices[j] * budgets.get(j)[k];
            }
            return sum;
        });
    }

    /** Finds the prices, and returns the sum of the budgets' prices and of the best that each part is known to net. */
    double solve() {
        double sum;
        int before;
        do {
            program.solve();
            for (int j = 0; j < prices.length; j++) {
                double price = program.value(ranges.length + j) / room[j];
                prices[j] = price > 0 && price < Double.MAX_VALUE ? price : 0;
            }
            before = rows.size();
            sum = Dense.sum(prices);
            for (int p = 0; p < ranges.length; p++) {
                PricedPart part = parts.get(p);
                double[] own = linkPrices(part);
                Column best = part.best(own);
                sum += best.net(own);
                if (best.net(own) - part.corner().net(own) > program.value(p) + SLACK * ranges[p]) {
                    add(new Row(p, best));
                }
            }
        } while (rows.size() > before);
        return sum;
    }

    private void add(Row row) {
        if (rows.size() == capacity || rows.contains(row)) {
            return;
        }
        PricedPart part = parts.get(row.part);
        double[] step = Dense.move(row.column.x, -1, part.corner().x);
        program.term(row.part, -1);
        for (int j = 0; j < room.length; j++) {
            double[] loads = budgets.get(j);
            program.term(ranges.length + j, -Dense.dot(part.part.each(k -> loads[k]), step) / room[j]);
        }
        program.atMost(
                part.corner().gain - row.column.gain + Dense.dot(part.part.each(k -> costs[k]), step), rows.size());
        rows.add(row);
    }

    /** A point of a part, and its weight in the mixture. */
    record Share(Column column, double weight) {}

    /** Returns the points that each part mixes, the heaviest first. */
    List<List<Share>> shares() {
        List<List<Share>> all =
                Stream.<List<Share>>generate(ArrayList::new).limit(parts.size()).toList();
        for (int n = 0; n < rows.size(); n++) {
            double weight = program.multiplier(n);
            if (weight > 0) {
                all.get(rows.get(n).part).add(new Share(rows.get(n).column, weight));
            }
        }
        for (int p = 0; p < parts.size(); p++) {
            List<Share> own = all.get(p);
            double rest = 1 - own.stream().mapToDouble(Share::weight).sum();
            if (rest > SLACK) {
                own.add(new Share(parts.get(p).corner(), rest));
            }
            own.sort(Comparator.comparingDouble(share -> -share.weight));
        }
        return all;
    }
}
