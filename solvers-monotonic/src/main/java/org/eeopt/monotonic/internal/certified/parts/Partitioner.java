package org.eeopt.monotonic.internal.certified.parts;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.eeopt.core.internal.Budget;
import org.eeopt.monotonic.internal.rates.Ties;
import org.eeopt.numerics.internal.Dense;

/** Cuts a network into parts that keep strong {@link Ties} inside. Nothing that is proved depends on how. */
final class Partitioner {
    /** A pass of swaps visits K² pairs. Partitions are tried from as many starts as this many visits allow. */
    private static final int EFFORT = 100_000;

    private static final int MOST_STARTS = 24;
    private static final int PASSES = 12;

    private final Budget budget;
    private final int links;
    private final double[][] ties;
    private final Random random = new Random(1);

    Partitioner(double[][] ties, Budget budget) {
        this.ties = ties;
        this.budget = budget;
        links = ties.length;
    }

    /** Returns a partition into the fewest parts of at most this size, which cuts little. */
    List<int[]> partition(int size) {
        Grouping best = new Grouping(size);
        for (int start = 1; start < Math.min(MOST_STARTS, EFFORT / links / links) && !budget.expired(); start++) {
            Grouping other = new Grouping(size);
            best = other.kept() > best.kept() ? other : best;
        }
        int[] partOf = best.partOf;
        return IntStream.range(0, best.sizes.length)
                .mapToObj(part ->
                        IntStream.range(0, links).filter(k -> partOf[k] == part).toArray())
                .filter(part -> part.length > 0)
                .toList();
    }

    /** A partition that is grown from random links, and then improved by moves and swaps. */
    private final class Grouping {
        final int[] partOf = new int[links];
        final int[] sizes;

        /** For each part, the sum of each link's ties to it. */
        private final double[][] pull;

        Grouping(int size) {
            sizes = new int[(links + size - 1) / size];
            pull = new double[sizes.length][links];
            Arrays.fill(partOf, -1);
            for (int n = 0; n < links; n++) {
                int part = (int) ((long) n * sizes.length / links);
                put(strongestFree(part), part);
            }
            int pass = 0;
            while (pass < PASSES && improve(size)) {
                pass++;
            }
        }

        private int strongestFree(int part) {
            int first = random.nextInt(links);
            int chosen = -1;
            for (int n = 0; n < links; n++) {
                int k = (first + n) % links;
                if (partOf[k] < 0 && (chosen < 0 || pull[part][k] > pull[part][chosen])) {
                    chosen = k;
                }
            }
            return chosen;
        }

        private void put(int link, int part) {
            if (partOf[link] >= 0) {
                sizes[partOf[link]]--;
                Dense.add(pull[partOf[link]], -1, ties[link]);
            }
            partOf[link] = part;
            sizes[part]++;
            Dense.add(pull[part], 1, ties[link]);
        }

        private boolean improve(int size) {
            boolean improved = false;
            for (int k = 0; k < links && !budget.expired(); k++) {
                for (int i = 0; i < links; i++) {
                    int from = partOf[k];
                    int to = partOf[i];
                    double move = pull[to][k] - pull[from][k];
                    if (move > 0 && sizes[to] < size) {
                        put(k, to);
                        improved = true;
                    } else if (move > 0 && move + pull[from][i] - pull[to][i] > 2 * ties[k][i]) {
                        put(k, to);
                        put(i, from);
                        improved = true;
                    }
                }
            }
            return improved;
        }

        double kept() {
            return IntStream.range(0, links)
                    .mapToDouble(k -> pull[partOf[k]][k])
                    .sum();
        }
    }
}
