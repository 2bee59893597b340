package org.eeopt.cli.internal.pipe;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.eeopt.core.Problem;
import org.eeopt.files.internal.json.JsonValue;
import org.eeopt.files.internal.json.ProblemEncoder;
import org.eeopt.scenarios.Scenario;
import org.eeopt.scenarios.internal.BuiltInScenarios;
import org.jspecify.annotations.Nullable;

/** The work of the call generate. */
final class Drops {
    private Drops() {}

    static Call.Work of(JsonValue header) {
        Scenario scenario =
                BuiltInScenarios.named("scenario", header.required("scenario").string());
        JsonValue changes = header.required("parameters");
        for (String name : changes.names()) {
            scenario = scenario.with(name, changes.required(name).string());
        }
        BuiltInScenarios.refuseHuge("scenario", scenario);
        Scenario changed = scenario;
        long seed = header.required("seed").wholeNumber();
        return (network, block, offset) -> fields(changed.drop(seed, network));
    }

    /** A file has one number where all links agree, which they may do in some drops only. So here each has its own. */
    private static Map<String, @Nullable Object> fields(Problem problem) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        ProblemEncoder.encode(problem).forEach((name, value) -> {
            boolean perLink = value instanceof Number && !name.equals("bandwidth");
            fields.put(name, perLink ? Collections.nCopies(problem.links(), value) : value);
        });
        return fields;
    }
}
