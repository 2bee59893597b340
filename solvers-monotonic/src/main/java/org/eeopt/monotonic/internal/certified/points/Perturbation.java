package org.eeopt.monotonic.internal.certified.points;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.eeopt.core.ScalarNetwork;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.monotonic.internal.rates.ScalarKernel;
import org.eeopt.sequential.internal.Multistart;
import org.jspecify.annotations.Nullable;

/**
 * Switches a few links on or off, or gives them another power. On gains these are mostly near one centre, since a
 * better peak needs neighbours to change together. On a large network it also names the few links that this disturbs,
 * so that a climb costs O(K) for each of those alone.
 */
final class Perturbation {
    /** Up to this many links, every climb moves them all. */
    private static final int SMALL = 64;

    /** Changes fall on so many links around the centre, or on two or four times as many. */
    private static final int NEAREST = 4;

    /** So many links around the centre may answer. */
    private static final int DISTURBED = 32;

    /** So many more may answer of the links that are on, since they matter from further away. */
    private static final int DISTURBED_ON = 8;

    private static final int MOST_CHANGES = 3;

    /** A local method may leave a link that is off with a trace of power. */
    private static final double TRACE = 1e-9;

    private final ScaledProblem problem;
    private final SplittableRandom random;
    private final double[] levels;
    private final double[] lowest;
    private final int @Nullable [] @Nullable [] neighbours;
    private int[] order;
    private int reach;

    Perturbation(ScaledProblem problem, SplittableRandom random) {
        this.problem = problem;
        this.random = random;
        levels = problem.original().powerLevels();
        lowest = problem.lowest();
        Arrays.setAll(lowest, k -> Math.max(lowest[k], levels.length == 0 ? 0 : levels[0]));
        order = IntStream.range(0, problem.links()).toArray();
        reach = order.length;
        neighbours = problem.original().network() instanceof ScalarNetwork ? new int[order.length][] : null;
    }

    /** Returns whether a climb keeps to the neighbourhood of the centre. */
    boolean isLocal() {
        return neighbours != null && order.length > SMALL;
    }

    /** Moves to a random centre. */
    void recentre() {
        if (neighbours != null) {
            int centre = random.nextInt(order.length);
            if (neighbours[centre] == null) {
                neighbours[centre] = byCoupling(centre);
            }
            order = neighbours[centre];
            int doublings = random.nextInt(isLocal() ? 3 : 5);
            reach = doublings < 3 ? Math.min(NEAREST << doublings, order.length) : order.length;
        }
    }

    private int[] byCoupling(int centre) {
        ScalarKernel kernel = (ScalarKernel) problem.kernel();
        double[] caused = kernel.caused(centre);
        double[] suffered = kernel.suffered(centre);
        // The bits of floats that are not negative sort as the floats do, so one long holds a key and its link.
        long[] keys = new long[order.length];
        for (int k = 0; k < keys.length; k++) {
            int strength = k == centre ? Integer.MAX_VALUE : Float.floatToIntBits((float) (caused[k] + suffered[k]));
            keys[k] = ((long) -strength << Integer.SIZE) | k;
        }
        Arrays.sort(keys);
        int[] links = new int[keys.length];
        Arrays.setAll(links, n -> (int) keys[n]);
        return links;
    }

    /** Changes x, and returns the links that should answer. The changed ones come last, or they would just go back. */
    int[] apply(double[] x) {
        int[] links = disturbed(x);
        int changes = Math.min(1 + random.nextInt(MOST_CHANGES), reach);
        for (int done = 0; done < changes; done++) {
            int at = pick(x, links, reach - done);
            int link = links[at];
            x[link] = Math.max(lowest[link], otherPower(x, link));
            System.arraycopy(links, at + 1, links, at, links.length - at - 1);
            links[links.length - 1] = link;
        }
        return links;
    }

    private int[] disturbed(double[] x) {
        if (!isLocal()) {
            return order.clone();
        }
        int[] links = Arrays.copyOf(order, DISTURBED + DISTURBED_ON);
        int count = DISTURBED;
        for (int n = DISTURBED; n < order.length && count < links.length; n++) {
            if (isOn(x, order[n])) {
                links[count++] = order[n];
            }
        }
        return Arrays.copyOf(links, count);
    }

    /** Picks one of the first links. Few may be on, so a third of the picks look for one that is. */
    private int pick(double[] x, int[] links, int candidates) {
        int at = random.nextInt(candidates);
        for (int tries = random.nextInt(3) == 0 ? candidates : 0; tries > 0 && !isOn(x, links[at]); tries--) {
            at = random.nextInt(candidates);
        }
        return at;
    }

    private boolean isOn(double[] x, int link) {
        return x[link] > lowest[link] + TRACE;
    }

    private double otherPower(double[] x, int link) {
        if (levels.length == 2 || random.nextInt(3) > 0) {
            return isOn(x, link) ? 0 : levels.length == 0 ? 1 : levels[levels.length - 1];
        }
        return levels.length == 0 ? Multistart.draw(random, 1)[0] : levels[random.nextInt(levels.length)];
    }
}
