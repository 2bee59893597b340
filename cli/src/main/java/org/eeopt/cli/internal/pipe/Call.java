package org.eeopt.cli.internal.pipe;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.LinkedBlockingQueue;
import org.eeopt.campaigns.internal.ParallelJob;
import org.eeopt.cli.internal.batch.BatchOptions;
import org.eeopt.cli.internal.console.Failures;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.files.internal.Quantity;
import org.eeopt.files.internal.json.JsonSyntax;
import org.eeopt.files.internal.json.JsonValue;
import org.eeopt.scenarios.files.ProblemFileException;
import org.jspecify.annotations.Nullable;

/** One call: its header, the numbers that its networks share, and the blocks with each network's own. */
final class Call {
    private static final int AHEAD = 32;

    private final Frame request;
    private final BlockingQueue<double[]> blocks = new LinkedBlockingQueue<>();
    private final Set<String> warnings = Collections.synchronizedSet(new LinkedHashSet<>());

    /** The work on one network, whose own numbers start at an offset in a block. Any thread may do it. */
    @FunctionalInterface
    interface Work {
        Map<String, @Nullable Object> on(int network, double[] block, int offset);
    }

    Call(Frame request) {
        this.request = request;
    }

    void add(double[] block) {
        blocks.add(block);
    }

    /** Sends every network's answer, or stops at the first bad input. Either way, the last frame ends the call. */
    void answer(Replies replies) throws InterruptedException {
        Map<String, Object> ending = new LinkedHashMap<>();
        replies.begin();
        try {
            run(new JsonSyntax("call", 1, "call").parse(request.header), replies);
        } catch (InvalidProblemException | ProblemFileException e) {
            ending.put("invalid", String.valueOf(e.getMessage()));
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            ending.put("failed", Failures.explain(e));
        }
        ending.put("warnings", List.copyOf(warnings));
        replies.end(ending);
    }

    private void run(JsonValue header, Replies replies) throws IOException, InterruptedException {
        Work work = header.required("command").string().equals("generate")
                ? Drops.of(header)
                : new Solving(header, request.numbers, warnings::add, replies.log());
        int first = whole(header, "first");
        int count = whole(header, "count");
        int width = whole(header, "width");
        int threads = BatchOptions.workers(flag(header, "--threads"));
        if (count == 1) {
            replies.add(work.on(first, width == 0 ? new double[0] : blocks.take(), 0), Long.MAX_VALUE);
            return;
        }
        int block = whole(header, "block");
        ParallelJob.Tasks<Map<String, @Nullable Object>> tasks = tasks(work, first, count, width);
        try (ParallelJob<Map<String, @Nullable Object>> job =
                ParallelJob.inOrder(tasks, threads, AHEAD * threads, Integer.MAX_VALUE)) {
            for (int done = 0; done < count; done++) {
                replies.add(job.next().orElseThrow(), block);
            }
        }
    }

    private ParallelJob.Tasks<Map<String, @Nullable Object>> tasks(Work work, int first, int count, int width) {
        return new ParallelJob.Tasks<>() {
            private double[] block = {};
            private int used;
            private int drawn;

            @Override
            public Optional<Callable<Map<String, @Nullable Object>>> next() throws IOException {
                if (drawn == count) {
                    return Optional.empty();
                }
                if (used + width > block.length) {
                    block = nextBlock();
                    used = 0;
                }
                int network = first + drawn++;
                double[] numbers = block;
                int offset = used;
                used += width;
                return Optional.of(() -> work.on(network, numbers, offset));
            }
        };
    }

    private double[] nextBlock() throws InterruptedIOException {
        try {
            return blocks.take();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("the call has ended");
        }
    }

    /** Returns the text that a header gives for one of the command's flags, or null if it gives none. */
    static @Nullable String flag(JsonValue header, String name) {
        JsonValue text = header.required("flags").optional(name);
        return text == null ? null : text.string();
    }

    static int whole(JsonValue header, String name) {
        return (int) header.required(name).number(Quantity.NUMBER);
    }
}
