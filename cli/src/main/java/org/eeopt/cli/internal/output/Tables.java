package org.eeopt.cli.internal.output;

import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eeopt.cli.internal.answers.Answer;
import org.eeopt.cli.internal.answers.Figure;
import org.eeopt.core.ComplexVector;
import org.eeopt.core.Objective;
import org.eeopt.core.Solution;
import org.eeopt.core.Status;
import org.eeopt.core.internal.Formula;

/** Answers for people to read. Numbers have seven digits, and a bound is rounded outward, so that it still holds. */
public final class Tables {
    private static final String ROW = "%7s  %-10s  %13s  %13s  %10s  %8s  %7s  %-12s  %s";
    private static final String LINK = "%4s  %13s  %11s  %13s  %18s  %9s";
    private static final String BEAM = "%4s  %s";
    private static final String FACT = "%-9s  %s";
    private static final String NONE = "-";

    private Tables() {}

    /** Returns one row of a batch. The first comes with the header. */
    static String row(Answer answer, long number) {
        String header = number == 1
                ? line(ROW, "problem", "status", "value", "bound", "nodes", "seconds", "gap", "method", "powers (W)")
                : "";
        String status = answer.status().label();
        String message = Objects.requireNonNullElse(answer.message(), "");
        Solution solution = answer.solution();
        if (solution == null) {
            return header + line(ROW, number, status, NONE, NONE, NONE, NONE, NONE, NONE, message);
        }
        String value = solution.hasPoint() ? value(solution) : NONE;
        String last = solution.hasPoint()
                ? Arrays.stream(solution.powers()).mapToObj(Tables::number).collect(Collectors.joining(" "))
                : solution.conflicts().isEmpty() ? message : String.join("; ", solution.conflicts());
        return header
                + line(
                        ROW,
                        number,
                        status,
                        value,
                        bound(solution),
                        solution.nodes(),
                        seconds(solution),
                        gap(solution),
                        solution.method().orElse(NONE),
                        last);
    }

    /** Returns all about one answer, with a row for each link. */
    static String details(Answer answer) {
        StringBuilder text =
                new StringBuilder(line(FACT, "status", answer.status().label() + gloss(answer.status())));
        if (answer.message() != null) {
            text.append(line(FACT, "message", answer.message()));
        }
        Solution solution = answer.solution();
        if (solution == null) {
            return text.toString();
        }
        Objective.Kind kind = solution.problem().objective().kind();
        String unit = unit(kind);
        solution.conflicts().forEach(name -> text.append(line(FACT, "conflict", name)));
        text.append(line(FACT, "objective", kind.label()));
        if (solution.hasPoint()) {
            text.append(line(FACT, "value", value(solution) + unit));
        }
        if (solution.hasBound()) {
            text.append(line(FACT, "bound", bound(solution) + unit + (kind.isMinimized() ? " (lower)" : "")));
        }
        solution.gap().ifPresent(gap -> text.append(line(FACT, "gap", gap(solution))));
        solution.method().ifPresent(method -> text.append(line(FACT, "method", method)));
        solution.kktResidual().ifPresent(residual -> text.append(line(FACT, "KKT", format("residual %.1e", residual))));
        String work = format(
                "%s (iterations %d, nodes %d, %s s)",
                answer.solver(), solution.iterations(), solution.nodes(), seconds(solution));
        text.append(line(FACT, "solver", work));
        return solution.hasPoint() ? text + "\n" + links(solution) + beams(answer.beams()) : text.toString();
    }

    private static String links(Solution solution) {
        double[] powers = solution.powers();
        double[] rates = solution.rates();
        double[] sinrs = solution.hasSinrs() ? solution.sinrs() : null;
        double[] efficiencies = solution.problem().hasPowerModel() ? solution.efficiencies() : null;
        StringBuilder text = new StringBuilder(
                line(LINK, "link", "power (W)", "power (dBm)", "rate (bit/s)", "efficiency (bit/J)", "SINR (dB)"));
        for (int k = 0; k < powers.length; k++) {
            String level = powers[k] > 0 ? format("%.2f", 10 * Math.log10(powers[k]) + 30) : "off";
            String efficiency = efficiencies == null ? NONE : number(efficiencies[k]);
            text.append(line(
                    LINK,
                    k,
                    number(powers[k]),
                    level,
                    number(rates[k]),
                    efficiency,
                    sinrs == null ? NONE : decibels(sinrs[k])));
        }
        return text.toString();
    }

    /** Returns a ratio in dB, or a dash for zero. */
    static String decibels(double ratio) {
        return ratio > 0 ? format("%.2f", 10 * Math.log10(ratio)) : NONE;
    }

    private static String beams(List<ComplexVector> beams) {
        if (beams.isEmpty()) {
            return "";
        }
        StringBuilder text = new StringBuilder("\n" + line(BEAM, "link", " beam (unit norm)"));
        for (int k = 0; k < beams.size(); k++) {
            text.append(line(BEAM, k, BeamText.rounded(beams.get(k))));
        }
        return text.toString();
    }

    static String gloss(Status status) {
        return switch (status) {
            case OPTIMAL -> " (proved, within the tolerance)";
            case STATIONARY -> " (a local method converged; better points may exist)";
            case FEASIBLE -> " (better points may exist)";
            case LIMIT -> " (stopped early; not proved optimal)";
            case INFEASIBLE -> " (proved: no powers meet the constraints)";
            case FAILED -> "";
        };
    }

    /** Returns the objective's unit after a space, or nothing if it has none. */
    public static String unit(Objective.Kind kind) {
        return (" " + Formula.of(kind).unit()).stripTrailing();
    }

    public static String value(Solution solution) {
        return Figure.value(solution).text(RoundingMode.HALF_UP);
    }

    static String bound(Solution solution) {
        if (!solution.hasBound()) {
            return NONE;
        }
        boolean lower = solution.problem().objective().kind().isMinimized();
        return Figure.bound(solution).text(lower ? RoundingMode.FLOOR : RoundingMode.CEILING);
    }

    private static String gap(Solution solution) {
        return solution.gap().isPresent() ? format("%.1e", solution.gap().getAsDouble()) : NONE;
    }

    private static String seconds(Solution solution) {
        return format("%.3f", solution.seconds());
    }

    private static String number(double value) {
        return value == 0 ? "0" : format("%.7g", value);
    }

    private static String line(String layout, Object... cells) {
        return format(layout, cells).stripTrailing() + "\n";
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would put Error Prone on the class path.
    private static String format(String layout, Object... values) {
        return String.format(Locale.ROOT, layout, values);
    }
}
