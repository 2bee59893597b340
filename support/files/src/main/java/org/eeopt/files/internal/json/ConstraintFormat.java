package org.eeopt.files.internal.json;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.eeopt.core.Constraint;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.core.Problem;
import org.eeopt.files.internal.JsonOutput;
import org.eeopt.files.internal.Names;
import org.eeopt.files.internal.Quantity;

/** Reads and writes the field {@code constraints}. */
final class ConstraintFormat {
    static final List<String> TYPES =
            List.of("minRate", "minSinr", "minSumRate", "totalPower", "groupPower", "interference");

    private ConstraintFormat() {}

    static List<Constraint> decode(JsonValue field) {
        return items(field).stream().map(ConstraintFormat::constraint).toList();
    }

    static List<JsonValue> items(JsonValue field) {
        if (!field.isList() && !field.isObject()) {
            throw field.error("must be a list of objects, but is " + field.describe());
        }
        // MATLAB writes a list of one object as the object.
        return field.isObject() ? List.of(field) : field.items();
    }

    private static Constraint constraint(JsonValue item) {
        return switch (item.type(TYPES)) {
            case "minRate" -> {
                item.allowOnly(List.of("type", "rate"));
                double[] rate = item.required("rate").numbers(Quantity.RATE);
                yield FieldErrors.within(item, () -> Constraint.minRate(rate));
            }
            case "minSinr" -> {
                item.allowOnly(List.of("type", "sinr"));
                double[] sinr = item.required("sinr").numbers(Quantity.RATIO);
                yield FieldErrors.within(item, () -> Constraint.minSinr(sinr));
            }
            case "minSumRate" -> {
                item.allowOnly(List.of("type", "rate"));
                double rate = item.required("rate").number(Quantity.RATE);
                yield FieldErrors.within(item, () -> Constraint.minSumRate(rate));
            }
            case "totalPower" -> {
                item.allowOnly(List.of("type", "limit"));
                double limit = item.required("limit").number(Quantity.POWER);
                yield FieldErrors.within(item, () -> Constraint.totalPower(limit));
            }
            case "groupPower" -> {
                item.allowOnly(List.of("type", "links", "limit"));
                int[] links = item.required("links").items().stream()
                        .mapToInt(ConstraintFormat::link)
                        .toArray();
                double limit = item.required("limit").number(Quantity.POWER);
                yield FieldErrors.within(item, () -> Constraint.groupPower(links, limit));
            }
            case "interference" -> {
                item.allowOnly(List.of("type", "gains", "limit"));
                double[] gains = item.required("gains").numbers(Quantity.RATIO);
                double limit = item.required("limit").number(Quantity.POWER);
                yield FieldErrors.within(item, () -> Constraint.interference(gains, limit));
            }
            default -> throw new IllegalStateException("no reader for the constraint " + item.type(TYPES));
        };
    }

    private static int link(JsonValue item) {
        double index = item.number(Quantity.NUMBER);
        if (index != (int) index) {
            throw item.error("must be the number of a link, a whole number from 0, but is " + item.describe());
        }
        return (int) index;
    }

    static List<Map<String, Object>> encode(Problem problem) {
        List<Map<String, Object>> items = new ArrayList<>();
        for (Constraint constraint : problem.constraints()) {
            Fields item = new Fields(problem.links()).put("type", constraint.name());
            if (constraint instanceof Constraint.MinRate minimum) {
                item.perLink("rate", minimum::rate);
            } else if (constraint instanceof Constraint.MinSinr minimum) {
                item.perLink("sinr", minimum::sinr);
            } else if (constraint instanceof Constraint.MinSumRate minimum) {
                item.put("rate", minimum.rate());
            } else if (constraint instanceof Constraint.TotalPower total) {
                item.put("limit", total.limit());
            } else if (constraint instanceof Constraint.GroupPower group) {
                item.put("links", Arrays.stream(group.links()).boxed().toList()).put("limit", group.limit());
            } else if (constraint instanceof Constraint.Interference temperature) {
                item.put("gains", JsonOutput.numbers(problem.links(), temperature::gain))
                        .put("limit", temperature.limit());
            } else {
                throw new InvalidProblemException(
                        "constraints[" + items.size() + "]",
                        Names.quote(constraint.name()) + " is Java code, which a problem file cannot hold");
            }
            items.add(item.map());
        }
        return items;
    }
}
