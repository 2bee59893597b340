package org.eeopt.benchmarks.internal.targets;

import java.util.Arrays;
import java.util.List;
import org.eeopt.benchmarks.internal.workloads.Workload;
import org.eeopt.campaigns.internal.Table;
import org.eeopt.core.Objective;
import org.eeopt.core.Problem;
import org.eeopt.monotonic.internal.search.Settings;

/**
 * {@code certified} against the peer on the public channels, at their absolute tolerance of 0.01. The peer's time is
 * the lower of {@code mmp}'s and, if given, another program's. A goal of zero means that there is none.
 *
 * @param channels how many channels both sides solve
 */
record PublicRace(
        Objective.Kind objective, int links, int channels, double faster, double fewerNodes, double mostNodes) {
    static final Settings UNLIMITED = new Settings(Double.NaN, 0.01, null, Long.MAX_VALUE);

    Target target() {
        return new Target("public/" + objective.label() + "/" + links, links, this::measure);
    }

    private void measure(Scorecard card) {
        SolverAnswers all =
                SolverAnswers.of("certified", UNLIMITED, card.problems(Workload.STACK, objective, links, 100), 1);
        String ofAll = ", " + all.answers().size() + " channels";
        card.fact("certified seconds" + ofAll, all.seconds(), all.capped());
        if (mostNodes > 0) {
            card.atMost("certified nodes" + ofAll, all.nodes(), mostNodes, all.capped());
        } else {
            card.fact("certified nodes" + ofAll, all.nodes(), all.capped());
        }
        List<Problem> shared = card.problems(Workload.STACK, objective, links, channels);
        String ofShared = ", " + shared.size() + " channels";
        SolverAnswers ours = all;
        if (shared.size() < all.answers().size()) {
            ours = SolverAnswers.of("certified", UNLIMITED, shared, 0.5);
            card.fact("certified seconds" + ofShared, ours.seconds(), ours.capped());
            card.fact("certified nodes" + ofShared, ours.nodes(), ours.capped());
        }
        SolverAnswers mmp =
                SolverAnswers.of("mmp", new Settings(Double.NaN, 0.01, card.cap, Long.MAX_VALUE), shared, 0.5);
        mmp.checkAgainst(ours);
        card.fact("mmp seconds" + ofShared, mmp.seconds(), mmp.capped());
        card.fact("mmp nodes" + ofShared, mmp.nodes(), mmp.capped());
        card.fact("mmp percent finished", mmp.finished(), false);
        double peer = mmp.seconds();
        boolean capped = mmp.capped();
        if (card.peer != null) {
            Table rows = card.peer.where("objective", objective.label()).where("links", Integer.toString(links));
            if (rows.size() >= shared.size()) {
                double seconds = Arrays.stream(rows.numbers("seconds"), 0, shared.size())
                        .average()
                        .orElseThrow();
                boolean cut = rows.texts("finished").subList(0, shared.size()).contains("false");
                card.fact("peer program seconds" + ofShared, seconds, cut);
                capped = seconds < peer ? cut : capped;
                peer = Math.min(peer, seconds);
            }
        }
        card.atLeast("times faster than the peer", peer / ours.seconds(), faster, capped);
        if (fewerNodes > 0) {
            card.atLeast("times fewer nodes than mmp", mmp.nodes() / ours.nodes(), fewerNodes, mmp.capped());
        }
    }
}
