package org.eeopt.monotonic.internal.certified.priced;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.eeopt.monotonic.internal.rates.Knapsacks;
import org.eeopt.monotonic.internal.rates.ScalarKernel;
import org.eeopt.monotonic.internal.rates.SinrKernel;
import org.eeopt.numerics.internal.Dense;
import org.jspecify.annotations.Nullable;

/**
 * The least and the most interference that each receiver gets on a box beyond that at its lower corner, given the
 * {@link Loads}, under (2) and (5).
 *
 * <p>One load gives two {@link Knapsacks}. Loads that share no link form a <em>layer</em>, and their knapsacks add up.
 * Each layer alone is a relaxation, so the narrowest ends of all layers hold.
 */
final class InterferenceRanges {
    /** Each layer costs as much as a bound without loads. The heaviest loads come first. */
    private static final int MOST_LAYERS = 3;

    /** With more links, the sorted gains would only take time and memory. */
    private static final int MOST_LINKS = 256;

    final double[] least;
    final double[] most;

    private final ScalarKernel kernel;
    private final Loads loads;
    private final List<Layer> layers = new ArrayList<>();
    private final double[] widths;
    private final double[] layerLeast;
    private final double[] layerMost;

    private record Part(int load, Knapsacks knapsacks) {}

    private record Layer(List<Part> parts, BitSet links) {}

    private InterferenceRanges(ScalarKernel kernel, Loads loads) {
        this.kernel = kernel;
        this.loads = loads;
        least = new double[loads.links];
        most = new double[loads.links];
        widths = new double[loads.links];
        layerLeast = new double[loads.links];
        layerMost = new double[loads.links];
        for (int m = 0; m < loads.count; m++) {
            if (loads.members[m].length > 1) {
                place(m);
            }
        }
    }

    /** Returns the ranges, or null where the loads cannot narrow them. */
    static @Nullable InterferenceRanges of(SinrKernel kernel, Loads loads) {
        if (loads.count == 0 || loads.links > MOST_LINKS || !(kernel instanceof ScalarKernel scalar)) {
            return null;
        }
        InterferenceRanges ranges = new InterferenceRanges(scalar, loads);
        return ranges.layers.isEmpty() ? null : ranges;
    }

    /** Returns the loads of each layer. */
    List<List<Integer>> layers() {
        return layers.stream()
                .map(layer -> layer.parts.stream().map(Part::load).toList())
                .toList();
    }

    private void place(int load) {
        BitSet links = new BitSet();
        Arrays.stream(loads.members[load]).forEach(links::set);
        int at = 0;
        while (at < layers.size() && layers.get(at).links.intersects(links)) {
            at++;
        }
        if (at < MOST_LAYERS) {
            if (at == layers.size()) {
                layers.add(new Layer(new ArrayList<>(), new BitSet()));
            }
            layers.get(at).parts.add(new Part(load, new Knapsacks(kernel, loads.rows[load])));
            layers.get(at).links.or(links);
        }
    }

    /**
     * Sets both ends for the box that the loads measured last.
     *
     * @param wanted the most is computed only for links whose entry is positive
     */
    void compute(double[] low, double[] high, double[] wanted) {
        for (int n = 0; n < layers.size(); n++) {
            Layer layer = layers.get(n);
            Arrays.fill(layerLeast, 0);
            Arrays.fill(layerMost, 0);
            for (int i = layer.links.nextClearBit(0); i < least.length; i = layer.links.nextClearBit(i + 1)) {
                Dense.add(layerMost, high[i] - low[i], kernel.caused(i));
            }
            for (int p = 0; p < layer.parts.size(); p++) {
                add(layer.parts.get(p), low, high, wanted);
            }
            for (int k = 0; k < least.length; k++) {
                double from = layerLeast[k] * (1 - kernel.roundoff());
                double to = wanted[k] > 0 ? layerMost[k] * (1 + kernel.roundoff()) : Double.POSITIVE_INFINITY;
                least[k] = n == 0 || from > least[k] ? from : least[k];
                most[k] = n == 0 || to < most[k] ? to : most[k];
            }
        }
    }

    private void add(Part part, double[] low, double[] high, double[] wanted) {
        double[] row = loads.rows[part.load];
        for (int j = 0; j < widths.length; j++) {
            widths[j] = row[j] * (high[j] - low[j]);
        }
        // The margins cover what is lost in subtracting one width after another.
        double room = loads.room[part.load] * (1 + loads.roundoff);
        double need = loads.need[part.load] * (1 - 2 * loads.roundoff);
        for (int k = 0; k < widths.length; k++) {
            if (high[k] > 0 && need > widths[k]) {
                layerLeast[k] += part.knapsacks.least(k, need - widths[k], widths);
            }
            if (wanted[k] > 0) {
                layerMost[k] += part.knapsacks.most(k, room, widths);
            }
        }
    }
}
