package org.eeopt.monotonic.internal.search;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Lets several searches take turns on one problem, until one has closed it. No search is the fastest on every network,
 * and a guess at the winner can be wrong, so the guess only sets the shares. Turns are counted in nodes, weighted by
 * their cost, which keeps a race on one thread deterministic.
 */
public final class Race {
    /** The nodes of the favourite's first turn. Turns double from there. */
    private static final long FIRST_TURN = 1 << 11;

    private static final long LONGEST_TURN = 1 << 18;

    /** The others get this many times fewer nodes than the favourite. */
    private static final int HANDICAP = 16;

    private final Search search;
    private final Incumbent incumbent;
    private final List<Lane> lanes = new CopyOnWriteArrayList<>();

    private static final class Lane {
        final String name;
        final double cost;
        final Supplier<Contender> start;
        volatile @Nullable Contender contender;
        boolean over;

        Lane(String name, double cost, Supplier<Contender> start) {
            this.name = name;
            this.cost = cost;
            this.start = start;
        }

        double bound() {
            Contender started = contender;
            return started == null ? Double.POSITIVE_INFINITY : started.bound();
        }
    }

    /** Creates a race without contenders. */
    public Race(Search search, Incumbent incumbent) {
        this.search = search;
        this.incumbent = incumbent;
    }

    /**
     * Enters a contender, which is created at its first turn, with an incumbent of its own. The race goes on when one
     * gives up, unless it is the first.
     *
     * @param cost the time of one of its nodes, in those of the priced tree
     */
    public void enter(String name, double cost, Function<Incumbent, Contender> contender) {
        lanes.add(new Lane(name, cost, () -> contender.apply(incumbent.shared())));
    }

    /** Returns what names two favourites in turn, for a problem on which either may win. */
    public static Supplier<String> inTurn(String first, String second) {
        return Stream.iterate(first, last -> last.equals(first) ? second : first)
                .iterator()::next;
    }

    /** Returns whether no contender has been entered. */
    public boolean isEmpty() {
        return lanes.isEmpty();
    }

    /**
     * Runs until the problem is closed or the budget ends. Then {@link Incumbent#bound()} bounds the problem.
     *
     * @param opening the nodes for which the first contender runs alone. Most small problems end there
     * @param setUp is then called to enter the others. It returns what names the favourite before each round
     */
    public void run(long opening, Supplier<Supplier<String>> setUp) {
        incumbent.following(() -> best().bound(), () -> {
            if (advance(lanes.get(0), opening)) {
                takeTurns(setUp.get());
            }
        });
        Lane winner = best();
        incumbent.concede(winner.bound());
        search.announce(winner.name);
    }

    private void takeTurns(Supplier<String> favourite) {
        boolean goesOn = true;
        for (long turn = FIRST_TURN; goesOn; turn = Math.min(2 * turn, LONGEST_TURN)) {
            String name = favourite.get();
            Lane leader = lanes.stream()
                    .filter(lane -> lane.name.equals(name) && !lane.over)
                    .findFirst()
                    .orElse(lanes.get(0));
            goesOn = advance(leader, turn);
            for (Lane lane : lanes) {
                // On a short turn, setting up would cost more than the nodes.
                if (goesOn && lane != leader && !lane.over && turn > FIRST_TURN) {
                    goesOn = advance(lane, turn / HANDICAP);
                }
            }
        }
    }

    /** Gives a contender its turn, and returns whether the race goes on. */
    private boolean advance(Lane lane, long nodes) {
        search.announce(lane.name);
        Contender contender = lane.contender == null ? lane.start.get() : lane.contender;
        lane.contender = contender;
        lane.over = !contender.advance((long) Math.ceil(nodes / lane.cost));
        return !lane.over
                || !(lane == lanes.get(0)
                        || contender.bound() <= incumbent.threshold()
                        || search.budget().expired());
    }

    private Lane best() {
        Lane best = lanes.get(0);
        for (int n = 1; n < lanes.size(); n++) {
            best = lanes.get(n).bound() < best.bound() ? lanes.get(n) : best;
        }
        return best;
    }
}
