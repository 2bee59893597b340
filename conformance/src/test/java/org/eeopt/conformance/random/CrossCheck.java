package org.eeopt.conformance.random;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.eeopt.core.Problem;
import org.eeopt.core.Solution;
import org.eeopt.core.UnsupportedProblemException;

/**
 * Runs the solvers on a seed's problem and on a variant of it, and holds their answers against each other. Every other
 * seed has a second problem, with {@link Features}, from dice of its own. So has one in four of the rest, with parts
 * that do not interfere. Every other seed also has a problem of fair rates or SINRs, half of them with features.
 */
final class CrossCheck {
    private static final long FAIR_SEEDS = 1L << 40;
    private static final long BEAM_SEEDS = 1L << 45;

    private static final long LIFTED_SEEDS = 1L << 50;
    private static final long SHAPED_SEEDS = 1L << 55;

    final Tally tally = new Tally();

    /** The tallies of the second problems: those with power levels, and those with SINR gaps alone. */
    final Tally withLevels = new Tally();

    final Tally withGaps = new Tally();

    /** The tally of the problems whose parts do not interfere. */
    final Tally apart = new Tally();

    /** The tally of the problems with minimum powers, which come with any other features. */
    final Tally lifted = new Tally();

    /** The tally of the problems that {@link BeamDraw} gives. */
    final Tally beams = new Tally();

    /** The tally of the problems with caps on the SINR or prelogs, which come with any other features. */
    final Tally shaped = new Tally();

    private final long effort;
    private final UnaryOperator<Solution> tamper;

    /**
     * Creates a check.
     *
     * @param effort multiplies the node limits
     * @param tamper changes the answers of {@code certified}, to show that the check notices
     */
    CrossCheck(long effort, UnaryOperator<Solution> tamper) {
        this.effort = effort;
        this.tamper = tamper;
    }

    /** Returns the first fault that a seed shows, in words. */
    Optional<String> fault(long seed) {
        try {
            run(new Dice(seed), Features.NONE, tally);
            if (seed % 2 == 0) {
                Dice dice = new Dice(~seed);
                Features features = Features.draw(dice.fork());
                run(dice, features, features.levels().length > 0 ? withLevels : withGaps);
            } else if (seed % 8 == 1) {
                Dice dice = new Dice(~seed);
                run(dice, Features.apart(dice.fork()), apart);
            }
            if (seed % 2 == 1) {
                Dice dice = new Dice(seed + FAIR_SEEDS);
                Features features = seed % 4 == 1 ? Features.NONE : Features.draw(dice.fork());
                Tally counts = seed % 4 == 1 ? tally : features.levels().length > 0 ? withLevels : withGaps;
                run(new Generator(dice.fork(), features, true), dice, counts);
            }
            if (seed % 4 == 3) {
                runMixed(new Dice(seed + LIFTED_SEEDS), lifted);
            } else if (seed % 4 == 2) {
                runMixed(new Dice(seed + SHAPED_SEEDS), shaped);
            }
            if (seed % 8 == 3) {
                Dice dice = new Dice(seed + BEAM_SEEDS);
                BeamDraw drawn = BeamDraw.of(dice.fork());
                run(drawn.quarry(), drawn.planted(), dice, beams);
            }
            return Optional.empty();
        } catch (Trial.Fault fault) {
            return Optional.of("seed " + seed + ": " + fault.getMessage());
        }
    }

    private void run(Dice dice, Features features, Tally counts) {
        run(new Generator(dice.fork(), features), dice, counts);
    }

    private void runMixed(Dice dice, Tally counts) {
        Features plain = new Features(new double[0], false, true);
        Features features = dice.pick(Features.NONE, Features.NONE, plain, Features.draw(dice), Features.apart(dice));
        boolean fair = !features.plain() && !features.apart() && dice.oneIn(2);
        run(new Generator(dice.fork(), features, fair), dice, counts);
    }

    private void run(Generator drawn, Dice dice, Tally counts) {
        Quarry quarry = counts == lifted || (counts == shaped && dice.oneIn(4)) ? drawn.lifted() : drawn.quarry;
        run(counts == shaped ? drawn.shaped(quarry) : quarry, drawn.planted, dice, counts);
    }

    private void run(Quarry quarry, Point planted, Dice dice, Tally counts) {
        Problem problem = quarry.problem();
        Entrant certified = Entrant.certified(quarry, dice.fork(), effort);
        Variant variant = Variant.of(quarry, dice.fork());

        Trial trial = new Trial(quarry, planted);
        trial.scout.sweep(dice.fork());
        trial.scout.climb(dice.fork(), 1, 40);
        Solution answer = certify(certified, trial, problem, counts);
        counts.addKinds(quarry, answer);
        for (Entrant rival : Entrant.rivals(quarry, dice.fork(), effort)) {
            try {
                trial.enter(rival, solve(rival, quarry, problem, counts));
            } catch (UnsupportedProblemException refusal) {
                counts.add("solver " + rival.name(), "refused");
            }
        }

        Trial other = new Trial(variant.quarry(), variant.forth().apply(planted));
        Solution otherAnswer = certify(certified, other, other.quarry.problem(), counts);
        if (variant.same()) {
            counts.add("in disguise after " + Tally.outcome(answer), Tally.outcome(otherAnswer));
        }
        if (other.scout.best() != null) {
            trial.scout.offer(variant.back().apply(other.scout.best()));
        }
        trial.scout.climb(dice.fork(), 0.05, 40);
        if (trial.scout.best() != null) {
            other.scout.offerNear(
                    variant.forth().apply(trial.scout.best()), variant.forth().apply(planted));
        }
        trial.judge(dice);
        other.judge(dice);
    }

    private Solution certify(Entrant certified, Trial trial, Problem problem, Tally counts) {
        try {
            Solution answer = tamper.apply(solve(certified, trial.quarry, problem, counts));
            trial.enter(certified, answer);
            return answer;
        } catch (UnsupportedProblemException refusal) {
            throw new Trial.Fault(trial.quarry, "certified: " + refusal, refusal);
        }
    }

    private static Solution solve(Entrant entrant, Quarry quarry, Problem problem, Tally counts) {
        try {
            Solution answer = entrant.solver().apply(problem);
            counts.add("solver " + entrant.name(), Tally.outcome(answer));
            answer.method().ifPresent(method -> counts.add("any solver by " + method, Tally.outcome(answer)));
            return answer;
        } catch (UnsupportedProblemException refusal) {
            throw refusal;
        } catch (RuntimeException e) {
            throw new Trial.Fault(quarry, entrant.name() + ": " + e + "\nin " + e.getStackTrace()[0], e);
        }
    }
}
