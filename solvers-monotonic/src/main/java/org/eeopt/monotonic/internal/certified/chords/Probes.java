package org.eeopt.monotonic.internal.certified.chords;

import java.util.Arrays;
import org.eeopt.core.internal.Budget;
import org.eeopt.numerics.internal.Dense;
import org.eeopt.numerics.internal.Numerics;

/**
 * Narrows the intervals in whose middle the program's point lies. The multipliers alone cut nothing there, and a split
 * would leave that point in both parts, so the tree would double for every such link.
 *
 * <p>A probe tilts one link's chord, which pushes the point towards an end. The bound with the new multipliers is as
 * valid as any other, and its {@link Holes hole} takes in that end. The program's curvature foretells how far it
 * reaches, and only probes that promise to remove much of the chords' error are made.
 */
final class Probes {
    /** What {@link #narrow} returns when a probe has closed the box. */
    static final double CLOSED = -1;
    /** Probing is worth its time if it keeps no more than this share of the chords' error. */
    static final double WORTHWHILE = 0.8;

    private static final double LEAST_TRIM = 0.2;
    /** A link is probed if its error is this share of the mean that would explain the surplus. */
    private static final double LEAST_ERROR = 0.3;

    private static final double ACCURACY = 0.2;
    private static final int STEPS = 4;

    private final SinrModel model;
    private final SinrBox box;
    private final Chords chords;
    private final ChordProgram program;
    private final PlaneBound plane;
    private final Holes holes;
    private final double[] state;
    private final double[] compliance;
    private final double[] errors;
    /** How far each link's probe should move its level, downwards and then upwards, or 0 for no probe. */
    private final double[] moves;

    /** Is run after a probe has cut the box, while the program is still at its point. */
    Runnable afterCuts = () -> {};

    Probes(SinrModel model, SinrBox box, Chords chords, ChordProgram program, PlaneBound plane, Holes holes) {
        this.model = model;
        this.box = box;
        this.chords = chords;
        this.program = program;
        this.plane = plane;
        this.holes = holes;
        state = new double[program.stateSize()];
        compliance = new double[model.links];
        errors = new double[model.links];
        moves = new double[2 * model.links];
    }

    /** Probes a box with this bound on its surplus, and returns the share of the chords' error that is left. */
    double narrow(double surplus, double loss, Budget budget) {
        if (!program.compliance(compliance)) {
            return 1;
        }
        double foreseen = plan(surplus);
        double before = Dense.sum(errors);
        if (!(foreseen < WORTHWHILE * before)) {
            return 1;
        }
        program.store(state, 0);
        for (int n = 0; n < moves.length && !budget.expired(); n++) {
            if (moves[n] != 0 && closes(n / 2, moves[n], surplus, loss)) {
                return CLOSED;
            }
        }
        program.load(state, 0);
        program.begin();
        holes.follow(plane.surplus(loss), plane.margin());
        double after = 0;
        for (int k = 0; k < model.links; k++) {
            double kept = chords.isQuiet(k) ? 1 : Math.log(box.high[k] / box.low[k]) / (chords.to[k] - chords.from[k]);
            after += errors[k] > 0 ? errors[k] * kept * kept : 0;
        }
        return after / before;
    }

    /** Chooses the moves, and returns the error that they should leave. */
    private double plan(double surplus) {
        Arrays.fill(moves, 0);
        double foreseen = 0;
        for (int k = 0; k < model.links; k++) {
            boolean inside = !chords.isQuiet(k) && program.multipliers[k] == chords.slopes[k];
            errors[k] = inside || chords.isQuiet(k) ? chords.errors[k] : 0;
            double kept = 1;
            if (inside && errors[k] > LEAST_ERROR * surplus / model.links) {
                double width = chords.to[k] - chords.from[k];
                double place = Numerics.clamp((program.levels[k] - chords.from[k]) / width, 0, 1);
                double down = reach(k, place, width, surplus);
                double up = reach(k, 1 - place, width, surplus);
                moves[2 * k] = down < place ? -down * width : 0;
                moves[2 * k + 1] = up < 1 - place ? up * width : 0;
                kept = down + up;
            }
            foreseen += errors[k] * kept * kept;
        }
        return foreseen;
    }

    /**
     * Returns how far from the point a hole should start, as a share of the interval, or all the room on that side if
     * too little would be cut. That is where the chord's error and the program's fall, both as parabolas, use up the
     * surplus.
     */
    private double reach(int k, double room, double width, double surplus) {
        double arch = 4 * errors[k];
        double square = width * width / (2 * compliance[k]) - arch;
        double linear = arch * (2 * room - 1);
        double rest = surplus - arch * room * (1 - room);
        double reach = 2 * rest / (linear + Math.sqrt(linear * linear + 4 * square * rest));
        return square > 0 && rest > 0 && room - reach > LEAST_TRIM ? reach : room;
    }

    private boolean closes(int k, double move, double surplus, double loss) {
        double slope = chords.slopes[k];
        chords.slopes[k] = slope * Math.exp(Numerics.clamp(move / (compliance[k] * slope), -3, 1.5));
        program.load(state, 0);
        program.tilt(k);
        int step = 0;
        double tilted;
        do {
            step = program.step() ? step + 1 : STEPS;
            tilted = plane.surplus(loss);
        } while (step < STEPS && program.residual(plane.logFloor) >= ACCURACY * surplus);
        chords.slopes[k] = slope;
        if (tilted > 0) {
            holes.follow(tilted, plane.margin());
            holes.cutEnds();
            afterCuts.run();
        }
        return tilted <= 0;
    }
}
