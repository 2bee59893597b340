package org.eeopt.monotonic.internal.certified.chords;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.eeopt.monotonic.internal.search.Contender;
import org.eeopt.monotonic.internal.search.Incumbent;
import org.eeopt.monotonic.internal.search.Prover;
import org.eeopt.monotonic.internal.search.Relaxation;
import org.eeopt.monotonic.internal.search.Search;
import org.eeopt.monotonic.internal.search.Witness;

/** The tree over log-SINR chords, for a certificate. */
public final class ChordProver implements Prover {
    private final Search search;
    private final SinrModel model;

    private ChordProver(Search search) {
        this.search = search;
        model = new SinrModel(search.problem());
    }

    /** Returns the prover, if the chords cover the problem. */
    public static Optional<Prover> of(Search search) {
        return ChordMethod.covers(search.problem()) ? Optional.of(new ChordProver(search)) : Optional.empty();
    }

    @Override
    public Contender rehearsal(Incumbent incumbent) {
        return ChordMethod.tree(search, incumbent);
    }

    @Override
    public double cost() {
        return ChordMethod.COST;
    }

    @Override
    public void describe(BiConsumer<String, double[]> lines) {
        lines.accept("sinrs", new double[0]);
    }

    @Override
    public Relaxation relaxation(Incumbent incumbent, Witness witness) {
        return new ChordRelaxation(search.problem(), incumbent, search.budget()).telling(witness);
    }

    @Override
    public double[] corners(double[] node) {
        return Stream.of(0, model.links)
                .map(from -> model.coupling.expand(Arrays.copyOfRange(node, from, from + model.links)))
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }
}
