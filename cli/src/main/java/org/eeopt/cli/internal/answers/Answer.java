package org.eeopt.cli.internal.answers;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eeopt.campaigns.internal.study.SolveRecord;
import org.eeopt.cli.internal.console.Failures;
import org.eeopt.core.ComplexVector;
import org.eeopt.core.Problem;
import org.eeopt.core.Solution;
import org.eeopt.core.Solver;
import org.eeopt.core.Status;
import org.eeopt.files.internal.JsonOutput;
import org.eeopt.files.internal.json.ProblemEntry;
import org.eeopt.scenarios.files.ProblemFileException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ExitCode;

/**
 * What the command says about one problem: a solver's solution, or why there is none.
 *
 * @param badInput the error, if the input is why there is no solution
 */
public record Answer(
        String place,
        String solver,
        @Nullable Solution solution,
        @Nullable String message,
        @Nullable ProblemFileException badInput,
        List<String> warnings) {
    /** The fields of an answer, in the order of the output. */
    public static final List<String> FIELDS = List.of(
            "status",
            "value",
            "bound",
            "logValue",
            "logBound",
            "powers",
            "rates",
            "efficiencies",
            "receivers",
            "beamformers",
            "solver",
            "iterations",
            "nodes",
            "seconds",
            "kktResidual",
            "conflicts",
            "message",
            "gap",
            "method",
            "sinrs");

    /** Parses and solves one problem. Whatever goes wrong becomes a failed answer, so that a batch goes on. */
    public static Answer to(ProblemEntry entry, Solver solver) {
        return Round.of(entry, List.of(solver)).answers().get(0);
    }

    /** Like {@link #to(ProblemEntry, Solver)}, for a problem that was parsed with these warnings. */
    static Answer to(String place, Problem problem, Solver solver, List<String> warnings) {
        try {
            Solution solution = solver.solve(problem);
            return new Answer(place, solver.name(), solution, solution.message().orElse(null), null, warnings);
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
            return failed(place, problem, solver, e);
        }
    }

    /** Returns the answer that stands for this error. The problem is null if it could not be parsed. */
    static Answer failed(String place, @Nullable Problem problem, Solver solver, Throwable error) {
        ProblemFileException badInput = Failures.badInput(place, problem, error);
        String message = badInput == null ? place + ": " + Failures.explain(error) : badInput.getMessage();
        return new Answer(place, solver.name(), null, message, badInput, List.of());
    }

    public int exitCode() {
        if (badInput != null) {
            return ExitCode.USAGE;
        }
        return status() == Status.FAILED ? ExitCode.SOFTWARE : ExitCode.OK;
    }

    /** Returns whether more memory might give a better answer. */
    public boolean lackedMemory() {
        return message != null
                && (solution == null
                        ? message.endsWith(Failures.OUT_OF_MEMORY)
                        : SolveRecord.isAtMemoryLimit(status(), message));
    }

    public Status status() {
        return solution == null ? Status.FAILED : solution.status();
    }

    /** Returns the point's beams, which are none without a point or on a network that has none. */
    public List<ComplexVector> beams() {
        return solution != null && solution.hasPoint() ? solution.beamformers() : List.of();
    }

    /** Returns every one of {@link #FIELDS}, with null for those that this answer lacks. */
    public Map<String, @Nullable Object> fields() {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        FIELDS.forEach(name -> fields.put(name, null));
        fields.put("status", status().label());
        fields.put("solver", solver);
        fields.put("message", message);
        if (solution == null) {
            return fields;
        }
        if (solution.hasBound()) {
            fields.put("bound", Figure.bound(solution).plain());
            fields.put("logBound", Figure.bound(solution).finiteLog());
        }
        fields.put("conflicts", status() == Status.INFEASIBLE ? solution.conflicts() : null);
        fields.put("iterations", solution.iterations());
        fields.put("nodes", solution.nodes());
        fields.put("seconds", solution.seconds());
        fields.put("method", solution.method().orElse(null));
        solution.gap().ifPresent(gap -> fields.put("gap", gap));
        solution.kktResidual().ifPresent(residual -> fields.put("kktResidual", residual));
        if (solution.hasPoint()) {
            fields.put("value", Figure.value(solution).plain());
            fields.put("logValue", Figure.value(solution).finiteLog());
            fields.put("powers", list(solution.powers()));
            fields.put("rates", list(solution.rates()));
            fields.put("sinrs", solution.hasSinrs() ? list(solution.sinrs()) : null);
            fields.put("efficiencies", solution.problem().hasPowerModel() ? list(solution.efficiencies()) : null);
            List<?> receivers = solution.receivers();
            fields.put("receivers", receivers.isEmpty() ? null : JsonOutput.complex(receivers));
            fields.put("beamformers", beams().isEmpty() ? null : JsonOutput.complex(beams()));
        }
        return fields;
    }

    private static List<Double> list(double[] values) {
        return Arrays.stream(values).boxed().toList();
    }
}
