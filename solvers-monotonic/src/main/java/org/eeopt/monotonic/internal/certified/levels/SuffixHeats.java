package org.eeopt.monotonic.internal.certified.levels;

import java.util.Comparator;
import java.util.List;
import org.eeopt.core.internal.Budget;
import org.eeopt.monotonic.internal.search.Contender;
import org.eeopt.monotonic.internal.search.Incumbent;
import org.eeopt.monotonic.internal.search.Search;

/**
 * Starts a {@link SuffixSearch} on each of several lines, and keeps half of them at a time. The work on two good lines
 * often differs tenfold, and the cheap early suffixes show which is the better.
 */
final class SuffixHeats implements Contender {
    /** The shares of the links whose suffix ends the heats, with the last heat last. */
    private static final double[] GOALS = {0.5, 0.62, 0.74};

    private static final long TURN = 512;

    private final Budget budget;
    private final int links;
    private final boolean shared;
    private final List<Runner> all;
    private List<Runner> left;

    private static final class Runner {
        final SuffixSearch search;
        long spent;

        Runner(SuffixSearch search) {
            this.search = search;
        }
    }

    /** Prepares the heats, for one, two, four or eight lines. */
    SuffixHeats(Search search, Incumbent incumbent, List<int[]> orders) {
        budget = search.budget();
        links = search.problem().links();
        shared = search.threads() > 1;
        all = orders.stream()
                .map(order -> new Runner(new SuffixSearch(search, incumbent.shared(), order)))
                .toList();
        left = all;
    }

    @Override
    public boolean advance(long nodes) {
        long start = budget.nodes();
        while (left.size() > 1 && budget.nodes() - start < nodes) {
            double goal = links * GOALS[GOALS.length - Integer.numberOfTrailingZeros(left.size())];
            List<Runner> through = left.stream()
                    .filter(runner -> runner.search.solved() >= goal)
                    .limit(left.size() / 2)
                    .toList();
            if (2 * through.size() == left.size()) {
                left = through;
                continue;
            }
            Runner next = left.stream()
                    .filter(runner -> runner.search.solved() < goal)
                    .min(Comparator.comparingLong(runner -> runner.spent))
                    .orElseThrow();
            long before = budget.nodes();
            // A tree starts further threads only for a long turn.
            if (!next.search.advance(shared ? Math.max(TURN, next.spent / 2) : TURN)) {
                return false;
            }
            next.spent += budget.nodes() - before;
        }
        return left.size() > 1 || left.get(0).search.advance(Math.max(1, nodes - (budget.nodes() - start)));
    }

    @Override
    public double bound() {
        return all.stream().mapToDouble(runner -> runner.search.bound()).min().orElseThrow();
    }
}
