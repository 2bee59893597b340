package org.eeopt.monotonic.internal.certified.parts;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.eeopt.monotonic.internal.certified.priced.Charged;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.monotonic.internal.search.Incumbent;
import org.eeopt.monotonic.internal.search.Search;
import org.eeopt.numerics.internal.Dense;

/** A part under prices on its links' powers, with the points that it has answered them with. */
final class PricedPart {
    private static final int DIVE = 1024;

    /** Beyond this many points, the oldest are forgotten. */
    private static final int MOST_POINTS = 512;

    final Part part;

    private final ScaledProblem problem;
    private final Charged free;
    private final ArrayDeque<Column> known = new ArrayDeque<>();
    private final List<Column> inBox = new ArrayList<>();
    private double[] low;
    private double[] high;

    /** A point of the part, and the sum of its links' gains there. */
    static final class Column {
        final double[] x;
        final double gain;

        Column(double[] x, double gain) {
            this.x = x;
            this.gain = gain;
        }

        double net(double[] prices) {
            return gain - Dense.dot(prices, x);
        }
    }

    PricedPart(ScaledProblem whole, int[] links) {
        part = new Part(whole, links);
        problem = new ScaledProblem(part.alone().original(), List.of());
        low = new double[links.length];
        high = low;
        free = new Charged(problem, low);
    }

    /** Moves to a box of the whole. */
    void enter(double[] wholeLow, double[] wholeHigh) {
        low = part.each(k -> wholeLow[k]);
        high = part.each(k -> wholeHigh[k]);
        inBox.clear();
        inBox.add(column(low));
        known.stream()
                .filter(column ->
                        IntStream.range(0, low.length).allMatch(k -> column.x[k] >= low[k] && column.x[k] <= high[k]))
                .forEach(inBox::add);
    }

    /** Values a point. */
    Column column(double[] x) {
        double[] rates = new double[x.length];
        problem.kernel().rates(x, rates);
        return new Column(x, free.gains(x, rates));
    }

    /** Returns the box's lower corner. */
    Column corner() {
        return inBox.get(0);
    }

    /** Returns about the most that the part gains on the box, beyond its lower corner. */
    double range() {
        double[] rates = new double[low.length];
        for (int k = 0; k < low.length; k++) {
            double[] x = low.clone();
            x[k] = high[k];
            rates[k] = problem.kernel().rate(k, x);
        }
        return Math.max(0, free.gains(low, rates) - corner().gain);
    }

    /** Returns the known point in the box that is best at these prices. */
    Column best(double[] prices) {
        Column best = corner();
        double most = best.net(prices);
        for (Column column : inBox) {
            double net = column.net(prices);
            if (net > most) {
                best = column;
                most = net;
            }
        }
        return best;
    }

    /** Returns a proved bound on the gains less the prices on the box, within a gap, and keeps the best point. */
    double solve(Search search, double[] prices, double gap) {
        Incumbent best = new Incumbent(low.length, value -> value + gap);
        Column start = best(prices);
        best.offer(start.net(prices), start.x);
        new Charged(problem, prices)
                .tree(search.part(problem, Long.MAX_VALUE, Charged.UNFIT), low, high, DIVE, best)
                .search();
        if (best.value() > start.net(prices)) {
            Column found = column(Objects.requireNonNull(best.point()));
            inBox.add(found);
            known.add(found);
            if (known.size() > MOST_POINTS) {
                known.remove();
            }
        }
        return best.bound();
    }
}
