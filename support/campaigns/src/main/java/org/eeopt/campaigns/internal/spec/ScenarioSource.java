package org.eeopt.campaigns.internal.spec;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.eeopt.core.BeamformingNetwork;
import org.eeopt.core.ErgodicNetwork;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.core.Network;
import org.eeopt.core.Objective;
import org.eeopt.core.Problem;
import org.eeopt.core.SinrNetwork;
import org.eeopt.core.internal.RateField;
import org.eeopt.files.internal.FieldOverride;
import org.eeopt.files.internal.json.ProblemEntry;
import org.eeopt.scenarios.Scenario;
import org.eeopt.scenarios.SumRateScenario;
import org.eeopt.scenarios.internal.BuiltInScenarios;

/** Seeded drops of a built-in scenario. The same drop has the same random numbers at every point. */
record ScenarioSource(String name, long seed) implements Source {
    /**
     * The goal is the point's, on a stand-in network. A drop keeps its own levels and gaps unless the point has any.
     */
    private record Prepared(Scenario scenario, Point point, Problem goal) {
        Problem drop(long seed, long index) {
            Problem drop =
                    scenario.drop(seed, index).withObjective(goal.objective()).withConstraints(goal.constraints());
            for (RateField shape : RateField.values()) {
                if (point.sets(shape.field())) {
                    drop = drop.withNetwork(shape.set(drop.network(), shape.of(goal.network())));
                }
            }
            drop = drop.withMinPower(goal.minPower());
            return point.sets("powerLevels") ? drop.withPowerLevels(goal.powerLevels()) : drop;
        }
    }

    @Override
    public Object identity() {
        return name;
    }

    @Override
    public String title() {
        return "the scenario " + name;
    }

    @Override
    public Objective.Kind objective() {
        return BuiltInScenarios.named("scenario", name) instanceof SumRateScenario<?>
                ? Objective.Kind.SUM_RATE
                : Objective.Kind.GEE;
    }

    @Override
    public List<String> files() {
        return List.of();
    }

    @Override
    public Networks open(String place, List<Point> points, Map<String, Path> files, Consumer<String> notes) {
        List<Prepared> prepared =
                points.stream().map(point -> prepare(place, point, notes)).toList();
        return new Networks((drop, point) -> prepared.get(point).drop(seed, drop), OptionalLong.empty(), () -> {});
    }

    private Prepared prepare(String place, Point point, Consumer<String> notes) {
        Scenario scenario = BuiltInScenarios.named("scenario", name);
        for (Map.Entry<String, CampaignValue> parameter : point.parameters().entrySet()) {
            CampaignValue setting = parameter.getValue();
            try {
                scenario = scenario.with(parameter.getKey(), setting.text());
            } catch (InvalidProblemException e) {
                throw new InvalidProblemException(
                        setting.path(),
                        String.valueOf(e.getMessage()).substring(e.field().length() + 2));
            }
        }
        BuiltInScenarios.refuseHuge("parameters", scenario);
        Problem first = scenario.drop(seed, 0);
        Network network = first.network();
        int links = network.links();
        // The goal is decoded once, on a stand-in network of the same size and bandwidth.
        List<FieldOverride> standIn = List.of(
                new FieldOverride("gains", "links", Collections.nCopies(links, new double[links])),
                new FieldOverride("bandwidth", "bandwidth", bandwidth(network)),
                new FieldOverride("noise", "noise", 1.0),
                new FieldOverride("maxPower", "maxPower", point.sets("minPower") ? first.maxPower() : 1.0),
                new FieldOverride("circuitPower", "circuitPower", 1.0));
        Problem goal = ProblemEntry.blank(place)
                .with(place, standIn)
                .with(place, point.goal())
                .problem(warning -> notes.accept("warning: " + place + ": " + warning));
        Prepared prepared = new Prepared(scenario, point, goal);
        prepared.drop(seed, 0).validate();
        return prepared;
    }

    private static double bandwidth(Network network) {
        if (network instanceof ErgodicNetwork ergodic) {
            return ergodic.samples().get(0).bandwidth();
        }
        return network instanceof BeamformingNetwork beams ? beams.bandwidth() : ((SinrNetwork) network).bandwidth();
    }
}
