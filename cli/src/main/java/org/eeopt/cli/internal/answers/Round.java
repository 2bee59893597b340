package org.eeopt.cli.internal.answers;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eeopt.campaigns.internal.statistics.Gap;
import org.eeopt.cli.internal.options.SequentialOptions;
import org.eeopt.core.Problem;
import org.eeopt.core.Solution;
import org.eeopt.core.Solver;
import org.eeopt.files.internal.json.ProblemEntry;

/** Several solvers' answers to one problem, which all say the same if it is not valid. */
public record Round(boolean valid, List<Answer> answers) {
    /** Parses the problem once, and gives it to each solver in turn. Whatever goes wrong becomes a failed answer. */
    public static Round of(ProblemEntry entry, List<Solver> solvers) {
        return of(entry, solvers, UnaryOperator.identity());
    }

    /** Like {@link #of(ProblemEntry, List)}, and changes the problem first. */
    public static Round of(ProblemEntry entry, List<Solver> solvers, UnaryOperator<Problem> change) {
        List<String> warnings = new ArrayList<>();
        Problem problem;
        List<Solver> started;
        try {
            problem = change.apply(entry.problem(warnings::add));
            started = solvers.stream()
                    .map(solver -> SequentialOptions.started(solver, entry))
                    .toList();
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
            return new Round(
                    false,
                    solvers.stream()
                            .map(solver -> Answer.failed(entry.place(), null, solver, e))
                            .toList());
        }
        return new Round(
                true,
                started.stream()
                        .map(solver -> Answer.to(entry.place(), problem, solver, warnings))
                        .toList());
    }

    /** Returns whether this answer's solver does not take the problem, although it is valid. */
    public boolean isRefusal(Answer answer) {
        return valid && answer.badInput() != null;
    }

    /** Returns the word for how one of the answers ended. */
    public String status(Answer answer) {
        return isRefusal(answer) ? "refused" : answer.status().label();
    }

    /** Returns a solution's gap to the tightest bound that any of the solvers proved, or NaN if it has none. */
    public double gapBound(Solution solution) {
        List<Solution> solutions = answers.stream()
                .flatMap(answer -> Stream.ofNullable(answer.solution()))
                .toList();
        return Gap.tightest(solutions)
                .filter(best -> solution.hasPoint())
                .flatMap(best -> Gap.of(solution.powers(), solution.beamformers(), best))
                .map(Gap::toBound)
                .orElse(Double.NaN);
    }
}
