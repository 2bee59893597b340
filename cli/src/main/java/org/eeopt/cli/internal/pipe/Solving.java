package org.eeopt.cli.internal.pipe;

import java.io.InputStream;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eeopt.campaigns.internal.statistics.Gap;
import org.eeopt.cli.internal.answers.Answer;
import org.eeopt.cli.internal.answers.Figure;
import org.eeopt.cli.internal.answers.Judgement;
import org.eeopt.cli.internal.answers.Round;
import org.eeopt.cli.internal.batch.BatchOptions;
import org.eeopt.cli.internal.console.Terminal;
import org.eeopt.cli.internal.options.SolverOptions;
import org.eeopt.cli.internal.options.UserBeams;
import org.eeopt.core.BeamformingNetwork;
import org.eeopt.core.ComplexVector;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.core.Problem;
import org.eeopt.core.Solution;
import org.eeopt.core.Solver;
import org.eeopt.core.internal.PerLink;
import org.eeopt.files.internal.FieldOverride;
import org.eeopt.files.internal.Quantity;
import org.eeopt.files.internal.json.JsonValue;
import org.eeopt.files.internal.json.ProblemEntry;
import org.eeopt.files.internal.stacks.StackForm;
import org.eeopt.files.internal.stacks.StackOptions;
import org.eeopt.monotonic.CertifiedSolver;
import org.eeopt.scenarios.files.ProblemFileException;
import org.eeopt.sequential.SequentialSolver;
import org.jspecify.annotations.Nullable;

/** The work of the calls solve, compare and evaluate. */
final class Solving implements Call.Work {
    private static final String POWERS = "powers";
    private static final String BEAMS = "beams";

    private final String command;
    private final boolean stack;
    private final Consumer<String> warnings;
    private final List<Solver> solvers;
    private final ProblemEntry blank = ProblemEntry.blank("call");
    private final List<Field> fields = new ArrayList<>();

    /** A problem's field, a start, or the powers or beams to evaluate. Messages call it by its label. */
    private record Field(String name, String label, Argument value) {}

    Solving(JsonValue header, double[] shared, Consumer<String> warnings, PrintWriter log) {
        this.command = header.required("command").string();
        this.stack = header.required("stack").bool();
        this.warnings = warnings;
        StackOptions gains = gains(header);
        for (JsonValue field : header.required("fields").items()) {
            List<JsonValue> parts = field.items();
            fields.add(new Field(
                    parts.get(0).string(), parts.get(1).string(), Argument.read(parts.get(2), shared, gains)));
        }
        SolverOptions options = SolverOptions.of(flag -> Call.flag(header, flag));
        List<String> names = header.required("solvers").items().stream()
                .map(JsonValue::string)
                .toList();
        List<Solver> chosen = command.equals("compare")
                ? options.solvers(names, warnings)
                : List.of(threaded(options.solver("--solver", names.get(0), warnings), header));
        if (fields.stream().anyMatch(field -> field.name().equals(FieldOverride.START))
                && chosen.stream().noneMatch(s -> s instanceof CertifiedSolver || s instanceof SequentialSolver)) {
            warnings.accept("start is ignored, since only the solvers sequential and certified take one");
        }
        Terminal terminal = new Terminal(InputStream.nullInputStream(), log, log);
        solvers = chosen.stream()
                .map(solver -> options.verbose && solver instanceof CertifiedSolver
                        ? options.watched(solver, terminal, stack)
                        : solver)
                .toList();
    }

    private static StackOptions gains(JsonValue header) {
        boolean db = Call.flag(header, "--db") != null;
        boolean loss = Call.flag(header, "--path-loss") != null;
        boolean amplitudes = Call.flag(header, "--amplitudes") != null;
        return new StackOptions(
                StackForm.GAINS, "", null, null, false, db, loss, amplitudes, null, null, null, false, name -> name);
    }

    private Solver threaded(Solver solver, JsonValue header) {
        String threads = Call.flag(header, "--threads");
        return threads != null && !stack && solver instanceof CertifiedSolver certified
                ? certified.withThreads(BatchOptions.workers(threads))
                : solver;
    }

    @Override
    public Map<String, @Nullable Object> on(int network, double[] block, int offset) {
        String place = stack ? "network " + network : "network";
        List<FieldOverride> overrides = new ArrayList<>();
        Map<String, Object> own = new LinkedHashMap<>();
        try {
            for (Field field : fields) {
                Object value = field.value().of(network, block, offset);
                switch (field.name()) {
                    case POWERS, BEAMS -> own.put(field.name(), value);
                    case FieldOverride.START ->
                        overrides.add(new FieldOverride(field.name(), field.label(), watts(field.label(), value)));
                    default -> overrides.add(new FieldOverride(field.name(), field.label(), value));
                }
            }
            ProblemEntry entry = blank.with(place, overrides);
            return switch (command) {
                case "compare" -> compare(Round.of(entry, solvers));
                case "evaluate" -> evaluate(entry, own);
                default -> accept(Answer.to(entry, solvers.get(0))).fields();
            };
        } catch (InvalidProblemException e) {
            throw new ProblemFileException(place, String.valueOf(e.getMessage()));
        }
    }

    private Answer accept(Answer answer) {
        if (answer.badInput() != null) {
            throw answer.badInput();
        }
        answer.warnings().forEach(warnings);
        return answer;
    }

    /** Each solver's fields start with its place in the list, and a dot. */
    private Map<String, @Nullable Object> compare(Round round) {
        Map<String, @Nullable Object> row = new LinkedHashMap<>();
        for (int i = 0; i < solvers.size(); i++) {
            Answer answer = round.answers().get(i);
            Map<String, @Nullable Object> own = (round.isRefusal(answer) ? answer : accept(answer)).fields();
            own.put("status", round.status(answer));
            Solution solution = answer.solution();
            own.put("gapBound", solution == null ? null : round.gapBound(solution));
            String prefix = i + ".";
            own.forEach((name, value) -> row.put(prefix + name, value));
        }
        return row;
    }

    private Map<String, @Nullable Object> evaluate(ProblemEntry entry, Map<String, Object> own) {
        // The powers and beams are checked before a solve that may be long.
        Problem problem = entry.problem();
        double[] powers = PerLink.nonNegative(POWERS, watts(POWERS, Objects.requireNonNull(own.get(POWERS))))
                .toArray(problem.links());
        List<ComplexVector> beams = beams(own.get(BEAMS), powers, problem);
        Answer answer = accept(Answer.to(entry, solvers.get(0)));
        Map<String, @Nullable Object> row = new LinkedHashMap<>();
        row.put("status", answer.status().label());
        row.put("message", answer.message());
        Solution optimum = answer.solution();
        if (optimum == null) {
            return row;
        }
        Judgement judged = Judgement.of(powers, beams, optimum);
        Judgement.caveat(optimum).ifPresent(warnings);
        row.put("feasible", judged.broken().isEmpty() ? 1 : 0);
        row.put("violations", judged.broken());
        row.put("sinrs", judged.sinrs());
        put(row, "value", "logValue", judged.value());
        put(row, "optimum", "logOptimum", judged.best());
        put(row, "bound", "logBound", judged.bound());
        Optional<Gap> gap = Gap.of(powers, beams, optimum);
        row.put("gap", gap.map(Gap::toValue).orElse(null));
        row.put("gapBound", gap.map(Gap::toBound).orElse(null));
        if (gap.isEmpty()) {
            Judgement.roundingHints(powers, problem).forEach(hint -> warnings.accept(POWERS + ": " + hint));
        }
        return row;
    }

    private static void put(Map<String, @Nullable Object> row, String name, String logName, @Nullable Figure figure) {
        if (figure != null) {
            row.put(name, figure.plain());
            row.put(logName, figure.finiteLog());
        }
    }

    private List<ComplexVector> beams(@Nullable Object given, double[] powers, Problem problem) {
        if (!(problem.network() instanceof BeamformingNetwork network)) {
            if (given != null) {
                throw new InvalidProblemException(BEAMS, "needs transmitChannels or downlinkChannels");
            }
            return List.of();
        }
        if (!(given instanceof Map<?, ?> parts
                && parts.get("re") instanceof List<?> re
                && parts.get("im") instanceof List<?> im)) {
            warnings.accept("no beams given, so the powers are judged with matched beams");
            return network.beams();
        }
        if (re.size() != powers.length || ((double[]) re.get(0)).length != network.antennas()) {
            throw new InvalidProblemException(
                    BEAMS, "must be " + powers.length + " x " + network.antennas() + ", a row for each transmitter");
        }
        List<ComplexVector> beams = IntStream.range(0, powers.length)
                .mapToObj(k -> ComplexVector.of((double[]) re.get(k), (double[]) im.get(k)))
                .toList();
        return UserBeams.carrying(powers, beams, network, warnings);
    }

    /** Reads one power or several, as numbers or as texts with units. */
    private static double[] watts(String label, Object value) {
        if (value instanceof double[] numbers) {
            return numbers;
        }
        List<?> items = value instanceof List<?> list ? list : List.of(value);
        return items.stream()
                .mapToDouble(item -> item instanceof Double number ? number : Quantity.POWER.parse(label, "" + item))
                .toArray();
    }
}
