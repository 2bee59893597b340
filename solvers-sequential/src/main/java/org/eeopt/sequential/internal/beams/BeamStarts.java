package org.eeopt.sequential.internal.beams;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.eeopt.core.Constraint;
import org.eeopt.core.Objective.Kind;
import org.eeopt.core.Problem;
import org.eeopt.core.Solution;
import org.eeopt.core.internal.Budget;
import org.eeopt.core.internal.Interleaved;
import org.eeopt.numerics.internal.Dense;
import org.eeopt.numerics.internal.convex.KktNewton;
import org.eeopt.sequential.internal.Multistart;
import org.eeopt.sequential.internal.RunOptions;
import org.jspecify.annotations.Nullable;

/**
 * One solve with a choice of beams: a {@link BeamRun} from each start, made feasible, and the best of their answers.
 */
public final class BeamStarts {
    /** The objectives that it covers. */
    public static final List<Kind> OBJECTIVES = List.of(
            Kind.GEE,
            Kind.WMEE,
            Kind.SUM_RATE,
            Kind.MIN_POWER,
            Kind.MAX_MIN_RATE,
            Kind.MAX_MIN_SINR,
            Kind.RATE_PRODUCT,
            Kind.SINR_PRODUCT);

    /** A link that a start leaves off begins with this share of its cap, or the SNR of this size if that is less. */
    private static final double FAINT = 1e-12;

    /** The search for feasible beams ends once every SINR exceeds its target by this share. */
    private static final double ROOM = 0.05;

    private final BeamSpace space;
    private final RunOptions settings;
    private final Budget budget;

    private BeamStarts(Problem problem, RunOptions settings, Budget budget) {
        this.settings = settings;
        this.budget = budget;
        space = new BeamSpace(problem);
    }

    /** Solves a valid problem that {@code BeamProblems} admits, and answers under this solver's name. */
    public static Solution solve(Problem problem, String solver, RunOptions settings, Budget budget) {
        BeamStarts starts = new BeamStarts(problem, settings, budget);
        return starts.answer(starts.best(), problem, solver);
    }

    /** Does the same from one random start alone: the next that this generator gives. */
    public static Solution restart(
            Problem problem, String solver, RunOptions settings, SplittableRandom random, Budget budget) {
        BeamStarts starts = new BeamStarts(problem, settings, budget);
        return starts.answer(starts.drawn(random), problem, solver);
    }

    private Solution answer(@Nullable BeamRun best, Problem problem, String solver) {
        Solution.Builder answer = Solution.builder(problem, solver).seconds(budget.seconds());
        return best == null ? Multistart.withoutPoint(answer, problem, settings, budget) : best.answer(answer);
    }

    private @Nullable BeamRun best() {
        double[] watts = Multistart.powers(space.problem, settings.start());
        double[] shares = new double[space.links()];
        Arrays.setAll(shares, i -> Math.min(1, watts[space.used[i]] / space.caps[i]));
        BeamRun best = run(space.join(i -> atPower(i, first(i, shares[i]), shares[i])));
        SplittableRandom random = new SplittableRandom(settings.seed());
        for (int n = 1; n < settings.starts() && !budget.expired(); n++) {
            BeamRun run = drawn(random);
            best = run != null && (best == null || run.beats(best)) ? run : best;
        }
        return best;
    }

    private @Nullable BeamRun drawn(SplittableRandom random) {
        double[] drawn = Multistart.draw(random, space.links());
        // A receiver whose own link is weak gets less protection, so the starts differ in whom they serve.
        return run(space.join(i -> atPower(i, regularized(i, drawn[i], drawn), drawn[i])));
    }

    /** Returns the first start's beam: the network's own beside a user's powers, unless it carries no signal. */
    private double[] first(int link, double share) {
        BeamCoordinates from = space.transmitters[link];
        double[] given = from.aligned(
                from.coordinates(Interleaved.parts(space.network.beams().get(space.used[link]))));
        if (settings.start() != null && Dense.dot(from.real[link], given) > FAINT * Dense.norm(from.real[link])) {
            return given;
        }
        double[] equal = new double[space.links()];
        Arrays.fill(equal, 1);
        return regularized(link, share, equal);
    }

    /** Returns the beam with the best ratio of signal to noise and weighted leakage: regularized zero-forcing. */
    private double[] regularized(int link, double share, double[] weights) {
        BeamCoordinates from = space.transmitters[link];
        double[] beam = from.cheapest(1, Dense.scaled(share, weights));
        return beam != null && Dense.dot(from.real[link], beam) > 0 ? beam : from.real[link];
    }

    private double[] atPower(int link, double[] beam, double share) {
        double[] own = space.transmitters[link].real[link];
        double faint = FAINT / Math.max(1, Dense.dot(own, own));
        return Dense.scaled(Math.sqrt(Math.max(share, faint)) / Dense.norm(beam), beam);
    }

    /** Returns a finished run, or null if no feasible point is found. */
    private @Nullable BeamRun run(double[] start) {
        BeamPrograms programs = new BeamPrograms(space, 0);
        double[] centre = start;
        if (space.links() > 0) {
            BeamSample at = new BeamSample(space, start);
            double load = space.loads.stream()
                    .mapToDouble(row -> at.load(row, 0).value)
                    .reduce(1, Math::max);
            centre = Dense.scaled(Math.sqrt(0.9 / load), start);
        }
        if (space.hasMinRates() && Double.isFinite(programs.margins(centre).value())) {
            double[] raised =
                    KktNewton.from(programs::margins, programs::powerLimits, centre, 1, 1e-11, ROOM, budget).x;
            centre = space.join(i -> space.part(raised, i));
            if (programs.margins(centre).value() < Constraint.TOLERANCE) {
                programs = new BeamPrograms(space, Constraint.TOLERANCE / 2);
            }
        }
        double[] feasible = Double.isNaN(space.value(start)) ? centre : start;
        if (Double.isNaN(space.value(feasible))) {
            return null;
        }
        BeamRun run = new BeamRun(programs, settings.termination(), feasible, centre, budget);
        run.run(settings.iterationLimit());
        return run;
    }
}
