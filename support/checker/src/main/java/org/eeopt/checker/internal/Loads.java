package org.eeopt.checker.internal;

import static org.eeopt.checker.internal.Outward.DOWN;
import static org.eeopt.checker.internal.Outward.UP;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Weighted sums of the powers, each with an edge of its own after those of the K links. Load 0 is the sum of all
 * shares, and load m + 1 is that of the problem's limit m.
 *
 * <p>A load's ends confine the interference that its links add to that at the box's lower corner. The least comes from
 * filling what the load needs with the links that are faintest at the receiver, and the most from filling its room with
 * the loudest. Loads that share no link form a <em>layer</em>, in which these amounts add up.
 */
final class Loads {
    private static final int MOST_LAYERS = 16;

    final double[][] rows;

    private final Model model;
    private final List<int[]> layers = new ArrayList<>();

    /** For each load of a layer and each receiver, the load's other links, from the faintest to the loudest. */
    private final int[][][] order;

    Loads(Model model, Constraints constraints) {
        this.model = model;
        rows = new double[1 + constraints.limits.size()][model.links];
        Arrays.fill(rows[0], 1);
        for (int m = 1; m < rows.length; m++) {
            rows[m] = constraints.load(m - 1);
        }
        order = new int[rows.length][model.links][];
    }

    /** Reads the layers, if there are any. */
    void read(Lines lines) throws IOException, Rejection {
        while (lines.nextIs("layer")) {
            if (layers.size() == MOST_LAYERS) {
                throw lines.reject("there may be at most " + MOST_LAYERS + " layers");
            }
            double[] numbers = lines.numbers("layer");
            int[] layer = new int[numbers.length];
            for (int n = 0; n < layer.length; n++) {
                layer[n] = lines.index(numbers[n], rows.length, "loads");
            }
            if (IntStream.range(0, model.links).anyMatch(j -> holders(layer, j) > 1)) {
                throw lines.reject("the loads of a layer must share no link");
            }
            add(layer);
        }
    }

    void add(int[] layer) {
        layers.add(layer);
        for (int m : layer) {
            Arrays.setAll(
                    order[m],
                    k -> IntStream.range(0, model.links)
                            .filter(j -> j != k && rows[m][j] > 0)
                            .boxed()
                            .sorted(Comparator.comparingDouble(j -> model.cross[k][j] / rows[m][j]))
                            .mapToInt(j -> j)
                            .toArray());
        }
    }

    private int holders(int[] layer, int link) {
        int count = 0;
        for (int m : layer) {
            count += rows[m][link] > 0 ? 1 : 0;
        }
        return count;
    }

    /**
     * Returns no more than the interference that a receiver gets beyond the lower corner's.
     *
     * @param need for each load, no more than what the box's points add to it
     */
    double least(int receiver, double[] width, double[] need) {
        double best = 0;
        for (int[] layer : layers) {
            double sum = 0;
            for (int m : layer) {
                double others = DOWN.add(need[m], -UP.multiply(rows[m][receiver], width[receiver]));
                sum = DOWN.add(sum, fill(m, receiver, others, width, DOWN));
            }
            best = Math.max(best, sum);
        }
        return best;
    }

    /** Returns no less than that interference, given no less than what the points add to each load. */
    double most(int receiver, double[] width, double[] room) {
        double best = UP.dot(0, model.cross[receiver], width);
        for (int[] layer : layers) {
            double sum = 0;
            for (int j = 0; j < width.length; j++) {
                sum = holders(layer, j) > 0 ? sum : UP.add(sum, UP.multiply(model.cross[receiver][j], width[j]));
            }
            for (int m : layer) {
                sum = UP.add(sum, fill(m, receiver, room[m], width, UP));
            }
            best = Math.min(best, sum);
        }
        return best;
    }

    private double fill(int load, int receiver, double amount, double[] width, Outward side) {
        int[] links = order[load][receiver];
        double left = amount;
        double sum = 0;
        for (int n = 0; n < links.length && left > 0; n++) {
            int j = links[side == DOWN ? n : links.length - 1 - n];
            double sent = Math.min(left, UP.multiply(rows[load][j], width[j]));
            if (sent > 0) {
                sum = side.add(sum, side.multiply(sent, side.divide(model.cross[receiver][j], rows[load][j])));
                left = side.add(left, -sent);
            }
        }
        return sum;
    }
}
