package org.eeopt.monotonic.internal.certified.proof;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eeopt.monotonic.internal.certified.chords.ChordProver;
import org.eeopt.monotonic.internal.certified.levels.LevelProver;
import org.eeopt.monotonic.internal.certified.priced.PricedProver;
import org.eeopt.monotonic.internal.search.Contender;
import org.eeopt.monotonic.internal.search.Incumbent;
import org.eeopt.monotonic.internal.search.Prover;
import org.eeopt.monotonic.internal.search.Search;
import org.eeopt.monotonic.internal.search.Technique;

/** Chooses the tree that a certificate holds. */
final class Provers {
    /** Over K², the nodes for which a tree in format 1 runs alone, since more checkers can read that. */
    private static final double OPENING = 2e7;

    private static final long TURN = 4096;

    /** The others get this many times less work than the one whose method found the optimum. */
    private static final int HANDICAP = 4;

    private Provers() {}

    /**
     * Returns the prover whose rehearsal first closes the problem at an incumbent's threshold, or the only one.
     *
     * @param method the one that proved the optimum before
     */
    static Optional<Prover> choose(Search search, Set<Technique> off, Incumbent incumbent, String method) {
        Map<String, Prover> provers = new LinkedHashMap<>();
        boolean continuous = search.problem().original().powerLevels().length == 0;
        PricedProver.of(search)
                .filter(unused -> continuous && !off.contains(Technique.PRICED_TREE))
                .ifPresent(prover -> provers.put("priced", prover));
        LevelProver.of(search)
                .filter(unused -> !off.contains(Technique.LEVELS))
                .ifPresent(prover -> provers.put("levels", prover));
        ChordProver.of(search)
                .filter(unused -> continuous && !off.contains(Technique.CHORDS))
                .ifPresent(prover -> provers.put("chords", prover));
        if (provers.size() == 1 && provers.values().stream().noneMatch(Prover::needsRehearsal)) {
            return provers.values().stream().findFirst();
        }
        // Active sets are the chords' nearest kin.
        Prover favourite = provers.get(method.equals("active-sets") ? "chords" : method);
        Map<Prover, Contender> running = new HashMap<>();
        List<Prover> left = new ArrayList<>(provers.values());
        double links = search.problem().links();
        while (!left.isEmpty() && !search.budget().expired()) {
            for (Prover prover : List.copyOf(left)) {
                double work = prover.format() == 1 && !running.containsKey(prover)
                        ? OPENING / (links * links)
                        : prover.equals(favourite) ? TURN * HANDICAP : TURN;
                Contender rehearsal = running.computeIfAbsent(prover, own -> own.rehearsal(incumbent.shared()));
                if (!rehearsal.advance((long) Math.ceil(work / prover.cost()))) {
                    if (rehearsal.bound() <= incumbent.threshold()
                            && !search.budget().expired()) {
                        return Optional.of(prover);
                    }
                    left.remove(prover);
                }
            }
        }
        return Optional.empty();
    }
}
