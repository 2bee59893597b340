package org.eeopt.monotonic.internal.search;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eeopt.core.internal.Budget;
import org.eeopt.monotonic.internal.model.Score;
import org.eeopt.monotonic.log.SearchListener;
import org.eeopt.monotonic.log.SearchState;
import org.eeopt.monotonic.log.SearchState.Event;
import org.eeopt.monotonic.log.SearchState.Statistics;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the statistics of one solve, and tells a listener of its progress. It looks at the search whenever the search
 * looks at the clock, so no method has to report to it.
 */
public final class Monitor {
    private static final double INTERVAL = 0.1;
    private static final Incumbent NONE = new Incumbent(0, value -> value);
    private static final Cost NOTHING = new Cost("", 0, 0, 0);

    private final @Nullable SearchListener listener;
    private final Score score;
    private final Budget budget;
    private final Map<String, Cost> costs = new LinkedHashMap<>();
    private volatile Incumbent incumbent = NONE;
    private volatile Cost told = NOTHING;
    private String method = "";
    private double bound = Double.POSITIVE_INFINITY;

    private record Cost(String method, double seconds, long nodes, long improvements) implements Statistics {
        Cost add(int sign, Cost other) {
            return new Cost(
                    method,
                    seconds + sign * other.seconds,
                    nodes + sign * other.nodes,
                    improvements + sign * other.improvements);
        }
    }

    private record State(
            Event event,
            String method,
            double seconds,
            long nodes,
            double value,
            double bound,
            double gap,
            List<Statistics> statistics)
            implements SearchState {}

    /** Creates the monitor of a solve. Without a listener it keeps only the name of the method. */
    public Monitor(@Nullable SearchListener listener, Score score, Budget budget) {
        this.listener = listener;
        this.score = score;
        this.budget = budget;
        if (listener != null) {
            budget.watch(this::look);
        }
    }

    /** Notes that a method starts to work for an incumbent. */
    public synchronized void start(String name, Incumbent watched) {
        incumbent = watched;
        if (listener != null && !method.isEmpty()) {
            charge();
        }
        method = name;
        tell(Event.METHOD);
    }

    /** Notes that the search is over, and returns the method that ended it. */
    public synchronized String end() {
        bound = incumbent.bound();
        tell(Event.END);
        String last = method;
        method = "";
        return last;
    }

    private void look() {
        if (due() != null) {
            synchronized (this) {
                Event event = due();
                if (event != null) {
                    tell(event);
                }
            }
        }
    }

    private @Nullable Event due() {
        if (incumbent.improvements() > told.improvements) {
            return Event.IMPROVEMENT;
        }
        return budget.seconds() >= told.seconds + INTERVAL ? Event.TIME : null;
    }

    /** Charges the method at work with all that has happened since the last call. */
    private void charge() {
        Cost now = new Cost(method, budget.seconds(), budget.nodes(), incumbent.improvements());
        costs.merge(method, now.add(-1, told), (sum, more) -> sum.add(1, more));
        told = now;
    }

    private void tell(Event event) {
        if (listener == null || method.isEmpty()) {
            return;
        }
        charge();
        double best = incumbent.value();
        double proved = Math.min(bound, incumbent.boundSoFar());
        bound = proved;
        proved = Math.max(proved, best);
        boolean bounded = proved > Double.NEGATIVE_INFINITY && proved < Double.MAX_VALUE;
        double gap = bounded ? score.gap(best, proved) : Double.NaN;
        listener.update(new State(
                event,
                method,
                told.seconds,
                told.nodes,
                best > Double.NEGATIVE_INFINITY ? score.value(best) : Double.NaN,
                bounded ? score.value(proved) : Double.NaN,
                Double.isFinite(gap) ? gap : Double.NaN,
                List.copyOf(costs.values())));
    }
}
