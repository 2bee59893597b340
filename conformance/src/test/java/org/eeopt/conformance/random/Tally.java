package org.eeopt.conformance.random;

import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.eeopt.core.Solution;
import org.eeopt.core.Status;

/** Counts how solves ended, by solver, and for {@code certified} by the kind of problem. */
final class Tally {
    private final Map<String, Map<String, Integer>> rows = new TreeMap<>();

    synchronized void add(String row, String outcome) {
        rows.computeIfAbsent(row, name -> new TreeMap<>()).merge(outcome, 1, Integer::sum);
    }

    void addKinds(Quarry quarry, Solution answer) {
        String outcome = outcome(answer);
        add("method " + answer.method().orElse("none"), outcome);
        add("links " + quarry.links(), outcome);
        add("objective " + quarry.objective(), outcome);
        add("model " + quarry.air().model(), outcome);
        add("power " + quarry.drain().shape(), outcome);
        add(quarry.isFirstOrder() ? "order first" : "order second", outcome);
        quarry.rules().stream().map(Rule::kind).distinct().forEach(kind -> add("constraint " + kind, outcome));
        if (quarry.rules().isEmpty()) {
            add("constraint none", outcome);
        }
    }

    static String outcome(Solution answer) {
        boolean rounding = answer.status() == Status.LIMIT
                && answer.message().orElseThrow().contains("rounding");
        return rounding ? "rounding" : answer.status().label();
    }

    int count(String row, String outcome) {
        return rows.getOrDefault(row, Map.of()).getOrDefault(outcome, 0);
    }

    @Override
    public String toString() {
        return rows.entrySet().stream()
                .map(row -> String.format("%-40s %s", row.getKey(), row.getValue()))
                .collect(Collectors.joining("\n"));
    }
}
