package org.eeopt.campaigns.internal.folder;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Objects;
import org.eeopt.campaigns.internal.study.Numbering;
import org.eeopt.campaigns.internal.study.Unit;
import org.jspecify.annotations.Nullable;

/** The units that a folder still lacks, found a chunk at a time. */
final class Backlog implements Iterator<Unit> {
    private final Path folder;
    private final Label label;
    private final Numbering numbering;
    private final long problems;
    private Chunk chunk;
    private BitSet settled;
    private long problem;
    private long owned;
    private @Nullable Unit next;

    Backlog(Path folder, Label label) throws IOException {
        this.folder = folder;
        this.label = label;
        numbering = label.campaign().numbering();
        problems = label.problems();
        chunk = new Chunk(folder, numbering, 0);
        settled = chunk.settled();
    }

    @Override
    public boolean hasNext() {
        while (next == null && problem < problems) {
            if (label.shard().has(problem, numbering.points())) {
                owned += numbering.methods();
                long methods = missing();
                next = methods == 0 ? null : new Unit(problem, methods);
            }
            problem++;
        }
        return next != null;
    }

    private long missing() {
        if (problem >= chunk.endProblem(problems)) {
            chunk = Chunk.of(folder, numbering, numbering.solve(problem, 0));
            try {
                settled = chunk.settled();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        long methods = 0;
        for (int method = 0; method < numbering.methods(); method++) {
            methods |= settled.get(chunk.slot(numbering.solve(problem, method))) ? 0 : 1L << method;
        }
        return methods;
    }

    @Override
    public Unit next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        Unit unit = Objects.requireNonNull(next);
        next = null;
        return unit;
    }

    /** Returns the shard's solves among the problems passed so far, done or not. */
    long owned() {
        return owned;
    }
}
