package org.eeopt.benchmarks.internal.suites;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Median times against K, and what they predict for a larger K if the time grows exponentially. */
final class Growth {
    /** The numbers of links that are tried. */
    static final List<Integer> SIZES = List.of(
            2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 14, 16, 18, 20, 22, 24, 28, 32, 36, 40, 45, 50, 55, 60, 64, 70, 80, 100,
            128);

    /** Two times that differ less show more noise than growth. */
    private static final double CLEAR_RISE = 4;

    private final NavigableMap<Integer, Double> medians = new TreeMap<>();
    private int ceiling;

    /** Starts with no time, for sizes up to this one. */
    Growth(int most) {
        ceiling = most + 1;
    }

    /** Records a median, which is +∞ if the solves were stopped. No size past one that exceeds the budget is tried. */
    void add(int links, double median, double budget) {
        if (Double.isFinite(median)) {
            medians.put(links, median);
        }
        ceiling = median > budget ? Math.min(ceiling, links) : ceiling;
    }

    /** Returns the largest size that is known to be within the budget, or 0. */
    int reached() {
        Integer size = medians.lowerKey(ceiling);
        return size == null ? 0 : size;
    }

    /** Returns the sizes between {@link #reached} and the least that is known to exceed the budget. */
    List<Integer> open() {
        return SIZES.stream().filter(size -> size > reached() && size < ceiling).toList();
    }

    /** Returns the median that a size above {@link #reached} should have, or 0 while fewer than two are known. */
    double predicted(int links) {
        NavigableMap<Integer, Double> known = medians.headMap(ceiling, false);
        if (known.size() < 2) {
            return 0;
        }
        int last = known.lastKey();
        double time = known.lastEntry().getValue();
        Map.Entry<Integer, Double> earlier = known.descendingMap().entrySet().stream()
                .filter(entry -> entry.getValue() * CLEAR_RISE <= time)
                .findFirst()
                .orElse(known.firstEntry());
        return time
                * Math.pow(Math.max(1, time / earlier.getValue()), (links - last) / (double) (last - earlier.getKey()));
    }

    /** Returns the largest of some open sizes that is predicted to take at most this long, or else the least. */
    int furthest(List<Integer> sizes, double seconds) {
        return sizes.stream()
                .filter(size -> predicted(size) > 0 && predicted(size) <= seconds)
                .reduce((first, second) -> second)
                .orElse(sizes.get(0));
    }
}
