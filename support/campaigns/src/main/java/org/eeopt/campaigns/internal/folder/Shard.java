package org.eeopt.campaigns.internal.folder;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.files.internal.Names;

/**
 * One of N parts of a campaign. Problems are dealt to the shards in turn, and the turn slips by one wherever it would
 * repeat with the grid, so that no shard keeps getting the hardest point. More drops leave each problem where it was.
 *
 * @param index which part, from 1 to N
 * @param count N
 */
public record Shard(int index, int count) {
    /** The whole campaign. */
    public static final Shard WHOLE = new Shard(1, 1);

    private static final int MOST = 100_000;
    private static final Pattern TEXT = Pattern.compile("(\\d{1,6}) */ *(\\d{1,6})");

    /** Reads I/N. Shard 0 is another name for shard N, so that a job array may count from 0 or from 1. */
    public static Shard parse(String field, String text) {
        Matcher parts = TEXT.matcher(text.strip());
        if (parts.matches()) {
            int index = Integer.parseInt(parts.group(1));
            int count = Integer.parseInt(parts.group(2));
            if (count >= 1 && count <= MOST && index <= count) {
                return new Shard(index == 0 ? count : index, count);
            }
        }
        throw new InvalidProblemException(
                field, "must be I/N, with I from 1 to N and N at most " + MOST + ", but is " + Names.quote(text));
    }

    /** Returns the index of the shard that has a problem. */
    static int owner(long problem, int points, int count) {
        long period = ArithmeticUtils.lcm((long) points, (long) count);
        return (int) ((problem + problem / period) % count) + 1;
    }

    boolean has(long problem, int points) {
        return count == 1 || owner(problem, points, count) == index;
    }

    String folderName() {
        return "shard-" + index + "-of-" + count;
    }

    @Override
    public String toString() {
        return index + "/" + count;
    }
}
