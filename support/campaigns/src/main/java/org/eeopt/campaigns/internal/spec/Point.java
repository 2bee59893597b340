package org.eeopt.campaigns.internal.spec;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eeopt.core.Objective;
import org.eeopt.files.internal.FieldOverride;
import org.eeopt.files.internal.Names;

/**
 * One point of a grid, with everything that the campaign file says about its problems.
 *
 * @param objective what is optimized
 * @param goal the objective, the weights, the levels, the shape of the rates and the constraints, as fields of a
 *     problem
 * @param parameters what is left for the scenario or the channel file, by name
 */
record Point(Objective.Kind objective, List<FieldOverride> goal, Map<String, CampaignValue> parameters) {
    /** The parameters that stand for a constraint, each with the field that takes its value. */
    private static final List<Map.Entry<String, String>> CONSTRAINTS = List.of(
            Map.entry("minRate", "rate"),
            Map.entry("minSinr", "sinr"),
            Map.entry("minSumRate", "rate"),
            Map.entry("totalPower", "limit"));

    /** Sorts a point's settings. A constraint among them replaces the listed ones of its type. */
    static Point of(Map<String, CampaignValue> settings, List<CampaignValue> constraints, Objective.Kind usual) {
        Map<String, CampaignValue> rest = new LinkedHashMap<>(settings);
        CampaignValue objective =
                Objects.requireNonNullElse(rest.remove("objective"), new CampaignValue("objective", usual.label()));
        List<FieldOverride> goal = new ArrayList<>(List.of(objective.as("objective")));
        for (String name : List.of("weights", "minPower", "sinrGap", "maxSinr", "prelog")) {
            CampaignValue perLink = rest.remove(name);
            if (perLink != null) {
                goal.add(perLink.as(name));
            }
        }
        CampaignValue levels = rest.remove("powerLevels");
        if (levels != null) {
            goal.add(
                    levels.value() instanceof String text
                            ? FieldOverride.powerLevels(levels.path(), text)
                            : levels.as("powerLevels"));
        }
        List<CampaignValue> all = new ArrayList<>(constraints);
        for (Map.Entry<String, String> kind : CONSTRAINTS) {
            CampaignValue level = rest.remove(kind.getKey());
            if (level != null) {
                all.removeIf(old ->
                        old.value() instanceof Map<?, ?> map && kind.getKey().equals(map.get("type")));
                all.add(new CampaignValue(level.path(), Map.of("type", kind.getKey(), kind.getValue(), level.value())));
            }
        }
        all.forEach(constraint -> goal.add(constraint.as("constraints")));
        return new Point(objective(objective), goal, rest);
    }

    /** Returns whether the goal has this field of a problem. */
    boolean sets(String field) {
        return goal.stream().anyMatch(given -> given.field().equals(field));
    }

    static Objective.Kind objective(CampaignValue name) {
        return Names.objective(name.path(), name.text());
    }
}
