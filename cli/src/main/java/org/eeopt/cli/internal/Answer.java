package org.eeopt.cli.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.core.Solution;
import org.eeopt.core.Solver;
import org.eeopt.core.Status;
import org.eeopt.core.UnsupportedProblemException;
import org.eeopt.scenarios.files.ProblemEntry;
import org.eeopt.scenarios.files.ProblemFileException;
import org.eeopt.scenarios.internal.JsonOutput;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ExitCode;

/** What the command says about one problem: a solver's solution, or why there is none. */
record Answer(
        String place,
        String solver,
        @Nullable Solution solution,
        @Nullable String message,
        int exitCode,
        List<String> warnings) {
    /** The fields of an answer, in the order of the output. */
    static final List<String> FIELDS = List.of(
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
            "message");

    /** Parses and solves one problem. Whatever goes wrong becomes a failed answer, so that a batch goes on. */
    static Answer to(ProblemEntry entry, Solver solver) {
        List<String> warnings = new ArrayList<>();
        try {
            Solution solution = solver.solve(entry.problem(warnings::add));
            int code = solution.status() == Status.FAILED ? ExitCode.SOFTWARE : ExitCode.OK;
            return new Answer(
                    entry.place(), solver.name(), solution, solution.message().orElse(null), code, warnings);
        } catch (ProblemFileException e) {
            return failed(entry, solver, e.getMessage(), ExitCode.USAGE);
        } catch (UnsupportedProblemException e) {
            String advice = ". The solver certified takes every problem file";
            return failed(entry, solver, entry.place() + ": " + e.getMessage() + advice, ExitCode.USAGE);
        } catch (InvalidProblemException e) {
            return failed(entry, solver, entry.place() + ": " + e.getMessage(), ExitCode.USAGE);
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
            return failed(entry, solver, entry.place() + ": " + explain(e), ExitCode.SOFTWARE);
        }
    }

    private static Answer failed(ProblemEntry entry, Solver solver, @Nullable String message, int exitCode) {
        return new Answer(entry.place(), solver.name(), null, message, exitCode, List.of());
    }

    /** Words an error that is not the input's fault. */
    static String explain(Throwable error) {
        return error instanceof OutOfMemoryError
                ? "out of memory. Give Java more, as in java -Xmx8g -jar eeopt.jar"
                : "internal error: " + error;
    }

    Status status() {
        return solution == null ? Status.FAILED : solution.status();
    }

    /** Returns every one of {@link #FIELDS}, with null for those that this answer lacks. */
    Map<String, @Nullable Object> fields() {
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
        solution.kktResidual().ifPresent(residual -> fields.put("kktResidual", residual));
        if (solution.hasPoint()) {
            fields.put("value", Figure.value(solution).plain());
            fields.put("logValue", Figure.value(solution).finiteLog());
            fields.put("powers", list(solution.powers()));
            fields.put("rates", list(solution.rates()));
            fields.put("efficiencies", solution.problem().hasPowerModel() ? list(solution.efficiencies()) : null);
            List<?> receivers = solution.receivers();
            fields.put("receivers", receivers.isEmpty() ? null : JsonOutput.complex(receivers));
        }
        return fields;
    }

    private static List<Double> list(double[] values) {
        return Arrays.stream(values).boxed().toList();
    }
}
