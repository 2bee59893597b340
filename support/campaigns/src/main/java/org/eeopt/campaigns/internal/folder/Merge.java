package org.eeopt.campaigns.internal.folder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eeopt.campaigns.internal.study.Numbering;
import org.eeopt.core.InvalidProblemException;

/** Gathers the records of a campaign's shards in one folder, and writes its results. It changes no shard. */
public final class Merge {
    private static final int MOST_NAMED = 200;

    /** A label may ask for 1e12 drops, and to count all that they lack would take hours. */
    private static final long MOST_COUNTED = 20_000_000;

    private record Part(Path folder, Label label) {}

    private final List<Part> parts;
    private final Path out;
    private final Label label;
    private final Numbering numbering;

    private Merge(List<Part> parts, Path out) {
        this.parts = parts;
        this.out = out;
        Label longest = Collections.max(
                parts.stream().map(Part::label).toList(),
                Comparator.comparingLong(Label::drops)
                        .thenComparingInt(each -> each.shard().count()));
        label = longest;
        numbering = longest.campaign().numbering();
    }

    /**
     * Merges folders, each a shard or a folder of shards.
     *
     * @throws InvalidProblemException naming the shards that are foreign, missing or unfinished. Nothing is written.
     */
    @SuppressWarnings("try") // The claim only needs to be held.
    public static Tally into(Path out, List<Path> folders, Consumer<String> notes) throws IOException {
        List<Part> parts = find(folders);
        refuseForeign(parts);
        Merge merge = new Merge(parts, out);
        Label whole = merge.label.with(Shard.WHOLE);
        FolderLock.refuseForeign(out, whole);
        if (Label.isIn(out) && Label.read(out).shard().count() > 1) {
            throw new InvalidProblemException(
                    out.toString(), "is one shard's folder. Merge the folder above it, or give --out");
        }
        merge.refuseIncomplete();
        try (FolderLock claim = FolderLock.of(out, whole, notes)) {
            merge.copy();
            long solves = merge.numbering.solve(whole.problems(), 0);
            return new Tally(out, solves, solves, solves, ResultFiles.write(out, whole, notes));
        }
    }

    private static List<Part> find(List<Path> folders) throws IOException {
        Map<Path, Part> parts = new LinkedHashMap<>();
        for (Path folder : folders) {
            List<Path> found = new ArrayList<>(FolderLock.shardsIn(folder));
            if (Label.isIn(folder)) {
                found.add(folder);
            }
            if (found.isEmpty()) {
                throw new InvalidProblemException(
                        folder.toString(),
                        Files.isDirectory(folder) ? "holds no shard of a campaign" : "no such folder");
            }
            for (Path each : found) {
                parts.putIfAbsent(each.toRealPath(), new Part(each, Label.read(each)));
            }
        }
        return List.copyOf(parts.values());
    }

    /** The campaign is the one that most shards belong to. */
    private static void refuseForeign(List<Part> parts) {
        List<List<Part>> groups = new ArrayList<>();
        for (Part part : parts) {
            groups.stream()
                    .filter(group -> group.get(0).label.difference(part.label).isEmpty())
                    .findFirst()
                    .ifPresentOrElse(group -> group.add(part), () -> groups.add(new ArrayList<>(List.of(part))));
        }
        Part usual =
                Collections.max(groups, Comparator.comparingInt(List::size)).get(0);
        List<String> foreign = parts.stream()
                .flatMap(part -> usual.label.difference(part.label).map(why -> part.folder + " (" + why + ")").stream())
                .toList();
        if (!foreign.isEmpty()) {
            throw new InvalidProblemException(
                    "foreign shards", list(foreign, "; ") + ". They belong to another campaign than " + usual.folder);
        }
    }

    private void refuseIncomplete() throws IOException {
        int count = label.shard().count();
        long[] lacking = new long[count + 1];
        long counted = 0;
        for (long number = 0; number < Chunk.count(label.problems()) && counted < MOST_COUNTED; number++) {
            Chunk chunk = new Chunk(out, numbering, number);
            BitSet present = new BitSet();
            chunk.each(record -> present.set(chunk.slot(record.solve())));
            for (Part part : parts) {
                new Chunk(part.folder, numbering, number).each(record -> present.set(chunk.slot(record.solve())));
            }
            long first = numbering.solve(chunk.firstProblem(), 0);
            int size = chunk.slot(numbering.solve(chunk.endProblem(label.problems()), 0));
            for (int slot = present.nextClearBit(0); slot < size; slot = present.nextClearBit(slot + 1)) {
                lacking[Shard.owner(numbering.problem(first + slot), numbering.points(), count)]++;
                counted++;
            }
        }
        Map<Shard, Path> given =
                parts.stream().collect(Collectors.toMap(part -> part.label.shard(), Part::folder, (one, other) -> one));
        String left = counted < MOST_COUNTED ? " (solves left: " : " (solves left: at least ";
        List<String> missing = new ArrayList<>();
        List<String> unfinished = new ArrayList<>();
        for (int index = 1; index <= count; index++) {
            Shard shard = new Shard(index, count);
            if (lacking[index] > 0 && given.containsKey(shard)) {
                unfinished.add(shard + left + lacking[index] + ") in " + given.get(shard));
            } else if (lacking[index] > 0) {
                missing.add(shard.toString());
            }
        }
        if (!missing.isEmpty() || !unfinished.isEmpty()) {
            throw new InvalidProblemException(
                    "nothing was merged",
                    (missing.isEmpty() ? "" : "missing shards: " + list(missing, ", ") + "; ")
                            + (unfinished.isEmpty() ? "" : "unfinished shards: " + list(unfinished, ", ") + "; ")
                            + "run them with " + label.drops() + " drops, and merge again");
        }
    }

    private static String list(List<String> names, String separator) {
        return names.stream().limit(MOST_NAMED).collect(Collectors.joining(separator))
                + (names.size() > MOST_NAMED ? " and " + (names.size() - MOST_NAMED) + " more" : "");
    }

    private void copy() throws IOException {
        List<Path> sources = new ArrayList<>();
        Replays replays = new Replays(out);
        for (Part part : parts) {
            if (!Files.isSameFile(part.folder, out)) {
                sources.add(part.folder);
                replays.copyFrom(new Replays(part.folder));
            }
        }
        try (ChunkWriter writer = new ChunkWriter(out, numbering)) {
            for (long number = 0; number < Chunk.count(label.problems()); number++) {
                Chunk target = new Chunk(out, numbering, number);
                BitSet settled = target.settled();
                for (Path source : sources) {
                    new Chunk(source, numbering, number).each(record -> {
                        int slot = target.slot(record.solve());
                        if (!settled.get(slot)) {
                            writer.append(record);
                            settled.set(slot, !record.retry());
                        }
                    });
                }
            }
        }
    }
}
