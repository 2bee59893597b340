package org.eeopt.monotonic.internal.certified.chords;

import org.eeopt.core.internal.Budget;
import org.eeopt.monotonic.internal.model.ScaledProblem;
import org.eeopt.monotonic.internal.search.Incumbent;
import org.eeopt.monotonic.internal.search.Relaxation;
import org.eeopt.monotonic.internal.search.Witness;
import org.eeopt.numerics.internal.Dense;
import org.eeopt.numerics.internal.Numerics;
import org.jspecify.annotations.Nullable;

/**
 * The nodes of the search over log-SINR chords. A node holds each link's lowest SINR, its highest, and the state of the
 * {@link ChordProgram}. The powers are never split, so nothing is lost where a cluster of links can be scaled at no
 * cost.
 *
 * <p>A node is {@link SinrBox tightened}, {@link PlaneBound bounded}, {@link Holes cut} and {@link Probes probed}, in
 * rounds, while that makes headway. Then the link whose chord errs most is split, and any hole in its interval left
 * out.
 */
final class ChordRelaxation implements Relaxation {
    private static final int ROUNDS = 8;
    private static final double WORTH_ANOTHER_ROUND = 0.7;
    private static final int STEPS = 30;
    /**
     * The program is solved to this share of the surplus, or of the chords' errors, which is all that a split removes.
     */
    private static final double ACCURACY = 0.2;
    /** A quiet link's interval is split at 1, or at this share of its upper end. */
    private static final double QUIET_SHARE = 0.1;
    /** A margin above this share of the rates comes from large multipliers, which splitting makes needless. */
    private static final double USUAL_MARGIN = 1e-9;

    private final SinrModel model;
    private final Incumbent incumbent;
    private final Budget budget;
    private final SinrBox box;
    private final Chords chords;
    private final ChordProgram program;
    private final PlaneBound plane;
    private final Holes holes;
    private final Probes probes;
    private final FeasiblePoints points;
    private final int links;
    private final double[] silence;
    private @Nullable Witness witness;
    private double[] examined = {};

    /** Whether the last bound on the surplus needed the program. */
    private boolean programmed;

    ChordRelaxation(ScaledProblem problem, Incumbent incumbent, Budget budget) {
        this.incumbent = incumbent;
        this.budget = budget;
        model = new SinrModel(problem);
        links = model.links;
        box = new SinrBox(model);
        chords = new Chords(model);
        program = new ChordProgram(model, chords);
        plane = new PlaneBound(model, chords, program);
        holes = new Holes(model, box, chords, program);
        probes = new Probes(model, box, chords, program, plane, holes);
        points = new FeasiblePoints(model, incumbent);
        silence = new double[problem.links()];
    }

    /** Has a witness told of all that is dropped, and returns this relaxation. */
    ChordRelaxation telling(Witness other) {
        witness = other;
        probes.afterCuts = this::tellOfCuts;
        return this;
    }

    private void tellOfCuts() {
        if (witness != null) {
            box.store(examined);
            witness.trim(examined, program.numbers());
        }
    }

    private double closed() {
        if (witness != null) {
            witness.close(programmed ? program.numbers() : new double[0]);
        }
        return CLOSED;
    }

    @Override
    public double[] root() {
        double[] node = new double[2 * links + program.stateSize()];
        box.reset();
        box.store(node);
        return node;
    }

    @Override
    public double examine(double[] node) {
        examined = node;
        box.load(node);
        program.load(node, 2 * links);
        double bound = Double.POSITIVE_INFINITY;
        double surplus = 0;
        boolean headway = true;
        for (int round = 1; headway; round++) {
            double threshold = incumbent.threshold();
            double loss = model.objective.loss(silence, threshold);
            programmed = false;
            boolean possible = box.tighten();
            if (possible && witness != null) {
                box.store(node);
                witness.fit(node);
            }
            surplus = possible ? surplus(threshold, loss) : 0;
            if (surplus <= 0) {
                return closed();
            }
            double[] floor = model.coupling.expand(box.floor);
            bound = Math.min(bound, model.objective.bound(floor, threshold, surplus * (1 + model.roundoff)));
            points.offer(program.x);
            points.offer(box.floor);
            headway = holes.cutEnds() < WORTH_ANOTHER_ROUND;
            tellOfCuts();
            if (!headway && round < ROUNDS) {
                double left = probes.narrow(surplus, loss, budget);
                if (left == Probes.CLOSED) {
                    return closed();
                }
                headway = left < Probes.WORTHWHILE;
            }
            headway &= round < ROUNDS && !budget.expired();
        }
        if (isNoise(surplus)) {
            incumbent.concede(bound);
            return CLOSED;
        }
        box.store(node);
        program.store(node, 2 * links);
        return bound;
    }

    /** Returns whether rounding explains a surplus, and is too coarse for the tolerance however the box is split. */
    private boolean isNoise(double surplus) {
        double noise = 3 * Math.min(plane.margin(), USUAL_MARGIN * Dense.sum(chords.highRates));
        double room =
                model.objective.loss(silence, incumbent.threshold()) - model.objective.loss(silence, incumbent.value());
        return surplus <= noise && room <= noise;
    }

    /** Works on the program until its bound closes the box, or is unlikely to, and returns a bound on the surplus. */
    private double surplus(double threshold, double loss) {
        chords.fit(box);
        for (int k = 0; k < links; k++) {
            program.prices[k] = model.objective.price(model.coupling.link(k), threshold);
        }
        double firstOrder = Dense.sum(chords.highRates) * (1 + model.roundoff)
                - (loss + Dense.dot(program.prices, box.floor)) * (1 - model.roundoff);
        if (firstOrder <= 0) {
            return firstOrder;
        }
        programmed = true;
        plane.begin(box);
        program.begin();
        double surplus = plane.surplus(loss);
        double error = Dense.sum(chords.errors) + plane.margin();
        boolean moved = true;
        for (int step = 0; step < STEPS && moved && surplus > 0 && !budget.expired(); step++) {
            double residual = program.residual(plane.logFloor);
            double slack = program.slack();
            if (residual + slack < ACCURACY * Math.min(surplus, error)) {
                break;
            } else if (residual < slack) {
                program.anchor();
            }
            moved = program.step();
            surplus = plane.surplus(loss);
        }
        holes.follow(surplus, plane.margin());
        return firstOrder < surplus ? firstOrder : surplus;
    }

    @Override
    public boolean split(double[] first, double[] second) {
        int chosen = -1;
        double worst = Double.NEGATIVE_INFINITY;
        double at = 0;
        for (int k = 0; k < links; k++) {
            double error = error(k);
            if (error > worst) {
                double cut = cut(k);
                if (cut > Math.max(box.low[k], SinrBox.FAINTEST) && cut < box.high[k]) {
                    chosen = k;
                    worst = error;
                    at = cut;
                }
            }
        }
        if (chosen >= 0) {
            split(first, second, chosen, at);
        }
        return chosen >= 0;
    }

    private void split(double[] first, double[] second, int k, double at) {
        boolean quiet = chords.isQuiet(k);
        boolean upperFirst = quiet ? box.high[k] > 1 : Math.exp(program.levels[k]) >= at;
        boolean holed = !quiet && holes.find(k) && holes.below(k) > box.low[k] && holes.above(k) < box.high[k];
        if (holed && witness != null) {
            witness.gap(program.numbers());
        }
        double[] upper = upperFirst ? first : second;
        upper[k] = holed ? holes.above(k) : at;
        (upperFirst ? second : first)[links + k] = holed ? holes.below(k) : at;
        if (quiet) {
            upper[2 * links + k] = Math.min(0, Math.log(at * model.load(k, program.x)));
        }
    }

    /** Returns the chord's error at the point, plus its greatest. The rates' range decides once rounding hides both. */
    private double error(int k) {
        if (chords.isQuiet(k)) {
            return chords.highRates[k];
        }
        return chords.error(k, Numerics.clamp(program.levels[k], chords.from[k], chords.to[k]))
                + chords.errors[k]
                + 1e-9 * (chords.highRates[k] - chords.lowRates[k]);
    }

    /** Returns where to split: between the point and the chord's greatest error. */
    private double cut(int k) {
        if (box.low[k] == 0) {
            return Math.min(1, QUIET_SHARE * box.high[k]);
        }
        double from = Math.log(box.low[k]);
        double to = Math.log(box.high[k]);
        double middle = chords.isQuiet(k)
                ? (from + to) / 2
                : (Numerics.clamp(program.levels[k], from, to) + chords.deepest(k, chords.slopes[k])) / 2;
        return Math.exp(Numerics.clamp(middle, from + (to - from) / 10, to - (to - from) / 10));
    }
}
