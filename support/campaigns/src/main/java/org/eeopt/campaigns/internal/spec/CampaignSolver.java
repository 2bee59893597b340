package org.eeopt.campaigns.internal.spec;

import java.util.List;
import org.eeopt.campaigns.internal.SolverCatalog;
import org.eeopt.campaigns.internal.SolverLimits;
import org.eeopt.campaigns.internal.study.Method;
import org.eeopt.core.Objective;
import org.eeopt.core.internal.Checks;
import org.eeopt.files.internal.Quantity;
import org.eeopt.files.internal.json.JsonValue;
import org.eeopt.sequential.SequentialSolver;
import org.jspecify.annotations.Nullable;

/**
 * One entry of a campaign's solvers.
 *
 * @param name its name in results
 * @param kind the solver
 * @param pursued what it optimizes in place of the campaign's objective
 * @param limits when each solve stops
 * @param starts the runs of the sequential solver, of which the best counts
 */
public record CampaignSolver(
        String name, SolverCatalog.Entry kind, Objective.@Nullable Kind pursued, SolverLimits limits, int starts) {
    private static final int MOST_STARTS = 1_000_000;
    private static final int LONGEST_NAME = 60;

    /** Reads a solver's name, or an object with its settings. */
    static CampaignSolver read(JsonValue item, SolverLimits shared) {
        if (!item.isObject()) {
            SolverCatalog.Entry kind = SolverCatalog.load().named(item.path(), item.string());
            return new CampaignSolver(kind.name(), kind, null, shared, 1);
        }
        item.allowOnly(List.of("solver", "name", "objective", "limits", "starts"));
        JsonValue solver = item.required("solver");
        SolverCatalog.Entry kind = SolverCatalog.load().named(solver.path(), solver.string());
        JsonValue name = item.optional("name");
        if (name != null && (name.string().isBlank() || !name.string().matches("\\P{Cntrl}{1," + LONGEST_NAME + "}"))) {
            throw name.error("must be one line of 1 to " + LONGEST_NAME + " characters");
        }
        JsonValue objective = item.optional("objective");
        JsonValue starts = item.optional("starts");
        if (starts != null && !kind.name().equals(SolverCatalog.SEQUENTIAL)) {
            throw starts.error("is only for the solver sequential");
        }
        return new CampaignSolver(
                name == null ? kind.name() : name.string(),
                kind,
                objective == null ? null : Point.objective(CampaignValue.of(objective)),
                limits(item.optional("limits")).or(shared),
                starts == null ? 1 : (int) starts.count(MOST_STARTS));
    }

    static SolverLimits limits(@Nullable JsonValue field) {
        if (field == null) {
            return SolverLimits.NONE;
        }
        field.allowOnly(List.of("tolerance", "absTolerance", "timeLimit", "nodeLimit"));
        JsonValue nodes = field.optional("nodeLimit");
        return new SolverLimits(
                amount(field.optional("tolerance")),
                amount(field.optional("absTolerance")),
                amount(field.optional("timeLimit")),
                nodes == null ? null : nodes.count(Long.MAX_VALUE));
    }

    private static @Nullable Double amount(@Nullable JsonValue field) {
        return field == null ? null : Checks.nonNegative(field.path(), field.number(Quantity.NUMBER));
    }

    Method method() {
        return method(limits);
    }

    /** Returns the method under other limits. */
    Method method(SolverLimits other) {
        return new Method(name, kind.create(other, new SequentialSolver().withStarts(starts, 1)), pursued);
    }

    /** Returns the flags with which the solve command does the same. */
    public String flags() {
        return "--solver " + kind.name() + limits.flags() + (starts > 1 ? " --starts " + starts : "");
    }
}
