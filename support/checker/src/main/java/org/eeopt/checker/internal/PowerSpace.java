package org.eeopt.checker.internal;

import static org.eeopt.checker.internal.Outward.DOWN;
import static org.eeopt.checker.internal.Outward.UP;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Boxes of powers, as shares of their limits, with a further edge for each of the {@link Loads}. With a {@link Grid},
 * only its points count.
 *
 * <p><b>What is implied.</b> A load's definition, and a minimum SINR, are linear inequalities in the edges, and each
 * confines every edge, given the others. Two more rules drop points that no optimum needs. A link that can earn nothing
 * and has no minimum may as well be at its lowest power. And where powers are continuous and free, raising them all in
 * proportion raises every SINR, so some power or some limit's load may as well be at 1.
 */
final class PowerSpace implements Space {
    private static final int MOST_PASSES = 64;

    private final Model model;
    private final double level;
    private final Loads loads;
    private final @Nullable Grid grid;
    private final int links;
    private final Box root;
    private final boolean wholeTotal;
    private final boolean scalable;

    /** Each inequality's coefficients on the edges, and then the most that their sum may be. */
    private final List<double[]> rows = new ArrayList<>();

    /** The rows of the minimum SINRs, by their links. */
    private final Map<Integer, double[]> minimums = new TreeMap<>();

    private final int[] useless;

    /** The edges of which one is at 1. A link that fills a limit by then is left out. */
    private final int[] anchors;

    /** Creates the space, given the problem's own levels of power, which may be none. */
    PowerSpace(Model model, double level, Constraints constraints, Loads loads, @Nullable Grid grid, double[] shares) {
        this.model = model;
        this.level = level;
        this.loads = loads;
        this.grid = grid;
        links = model.links;
        int edges = links + loads.rows.length;
        boolean discrete = shares.length > 0;
        wholeTotal = Arrays.equals(shares, new double[] {0, 1});
        scalable = !discrete && Arrays.stream(model.cost).allMatch(cost -> cost == 0);
        root = new Box(new double[edges], new double[edges]);
        Arrays.fill(root.low(), 0, links, discrete ? shares[0] : 0);
        Arrays.fill(root.high(), 0, links, discrete ? shares[shares.length - 1] : 1);
        for (int m = 0; m < loads.rows.length; m++) {
            root.high()[links + m] = m == 0 ? links : constraints.most(m - 1);
            addLoad(m);
        }
        IntStream.range(0, links).forEach(k -> addMinimum(k, constraints.target(k)));
        useless = IntStream.range(0, links)
                .filter(k -> (model.weight[k] == 0 || model.signal[k] == 0)
                        && constraints.minRate[k] == 0
                        && constraints.minSinr[k] == 0)
                .toArray();
        anchors = IntStream.range(0, edges)
                .filter(edge -> edge > links
                        || (edge < links
                                && IntStream.range(1, loads.rows.length).allMatch(m -> loads.rows[m][edge] < 1)))
                .toArray();
    }

    private void addLoad(int m) {
        double[] row = Arrays.copyOf(loads.rows[m], root.edges() + 1);
        row[links + m] = -1;
        rows.add(row);
        rows.add(Arrays.stream(row).map(coefficient -> -coefficient).toArray());
        // The load is at least its least weight times the total, less the powers of the links that it leaves out.
        double lightest = Arrays.stream(loads.rows[m]).filter(g -> g > 0).min().orElse(0);
        if (m > 0) {
            double[] total = row.clone();
            Arrays.setAll(total, edge -> edge < links ? (row[edge] > 0 ? 0 : -lightest) : row[edge]);
            total[links] = lightest;
            rows.add(total);
        }
    }

    private void addMinimum(int link, double sinr) {
        if (sinr > 0) {
            double[] row = new double[root.edges() + 1];
            Arrays.setAll(row, j -> j < links ? DOWN.multiply(sinr, model.coupling(link, j)) : 0);
            row[link] = DOWN.add(row[link], -model.signal[link]);
            row[root.edges()] = -sinr;
            rows.add(row);
            minimums.put(link, row);
        }
    }

    @Override
    public Box root() {
        return root.copy();
    }

    @Override
    public Box implied(Box given) {
        Box box = given.copy();
        for (int link : useless) {
            box.lower(link, root.low()[link]);
        }
        if (scalable && loads.rows.length == 1) {
            box.raise(links, 1);
        }
        boolean moved = true;
        for (int pass = 0; pass < MOST_PASSES && moved && !box.isEmpty(); pass++) {
            moved = scalable && anchor(box);
            for (int r = 0; r < rows.size() && !box.isEmpty(); r++) {
                moved |= confine(box, rows.get(r));
            }
            for (Map.Entry<Integer, double[]> minimum : minimums.entrySet()) {
                moved |= !box.isEmpty() && lift(box, minimum.getKey(), minimum.getValue());
            }
        }
        return box;
    }

    private boolean anchor(Box box) {
        int[] full =
                Arrays.stream(anchors).filter(edge -> box.high()[edge] >= 1).toArray();
        if (full.length == 0) {
            box.emptied();
        }
        return full.length == 1 && box.raise(full[0], 1);
    }

    /**
     * Raises a link to the least power that meets its minimum while the others are at their lowest. {@link #confine}
     * finds that as a difference from the highest power, in which a share under 1e-16 is lost.
     */
    private boolean lift(Box box, int link, double[] row) {
        double needed = -row[box.edges()];
        for (int other = 0; other < links; other++) {
            needed = other == link ? needed : DOWN.add(needed, DOWN.multiply(row[other], box.low()[other]));
        }
        return row[link] < 0 && box.raise(link, after(link, before(link, DOWN.divide(needed, -row[link]))));
    }

    private boolean confine(Box box, double[] row) {
        double[] low = box.low();
        double[] high = box.high();
        double slack = row[low.length];
        for (int edge = 0; edge < low.length; edge++) {
            slack = UP.add(slack, UP.times(-row[edge], row[edge] > 0 ? low[edge] : high[edge]));
        }
        if (slack < 0) {
            box.emptied();
        }
        boolean moved = false;
        for (int edge = 0; edge < low.length && slack >= 0; edge++) {
            if (row[edge] != 0 && Math.abs(row[edge]) * (high[edge] - low[edge]) > slack) {
                double reach = UP.divide(slack, Math.abs(row[edge]));
                moved |= row[edge] > 0
                        ? box.lower(edge, before(edge, after(edge, UP.add(low[edge], reach))))
                        : box.raise(edge, after(edge, before(edge, DOWN.add(high[edge], -reach))));
            }
        }
        return moved;
    }

    @Override
    public Bound bound(Box box, double[] multipliers) {
        return new Majorant(model, level, loads, grid, box, multipliers);
    }

    @Override
    public int numbers() {
        return loads.rows.length;
    }

    @Override
    public double after(int edge, double at) {
        return edge < links && grid != null
                ? grid.after(edge, at)
                : edge == links && wholeTotal ? Math.floor(at) + 1 : at;
    }

    @Override
    public double before(int edge, double at) {
        return edge < links && grid != null
                ? grid.before(edge, at)
                : edge == links && wholeTotal ? Math.ceil(at) - 1 : at;
    }
}
