package org.eeopt.files.internal.json;

import java.util.Arrays;
import java.util.Map;
import org.eeopt.core.Problem;
import org.eeopt.core.internal.BeamProblems;
import org.eeopt.core.internal.Feature;
import org.eeopt.files.internal.JsonOutput;

/** Turns a problem into the fields of its file. */
public final class ProblemEncoder {
    private ProblemEncoder() {}

    /** Returns the fields in the order of the file. */
    public static Map<String, Object> encode(Problem problem) {
        double[] maxPower = problem.validate().maxPower();
        Fields fields = new Fields(problem.links());
        fields.put("objective", problem.objective().kind().label());
        if (problem.objective().kind().isWeighted()) {
            fields.perLink("weights", problem.objective()::weight);
        }
        if (Feature.MIN_POWER.isIn(problem)) {
            double[] minPower = problem.minPower();
            fields.perLink("minPower", k -> minPower[k]);
        }
        // Left out, a station's limits follow its total power when that is changed later.
        if (!BeamProblems.isDownlink(problem.network())
                || Arrays.stream(maxPower).anyMatch(limit -> limit != BeamProblems.stationPower(problem))) {
            fields.perLink("maxPower", k -> maxPower[k]);
        }
        double[] levels = problem.powerLevels();
        if (levels.length > 0) {
            fields.put("powerLevels", JsonOutput.numbers(levels.length, n -> levels[n]));
        }
        if (problem.hasPowerModel()) {
            PowerModelFormat.encode(problem.powerModel(), problem.links(), fields);
        }
        if (!problem.constraints().isEmpty()) {
            fields.put("constraints", ConstraintFormat.encode(problem));
        }
        NetworkEncoder.encode(problem.network(), fields);
        return fields.map();
    }
}
