package org.eeopt.cli.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.scenarios.internal.Names;
import org.jspecify.annotations.Nullable;

/**
 * How an array divides into networks.
 *
 * @param layout how they are arranged
 * @param axis the axis that counts them
 * @param count how many there are
 * @param links the rows, and the columns, of each
 * @param antennas the entries for each pair of links, which is 1 for gains
 */
record StackShape(Layout layout, int axis, int count, int links, int antennas) {
    enum Layout {
        SINGLE,
        AXIS,
        BLOCKS,
        FLAT
    }

    /** Returns the reading that the flags ask for, or else the customary or the only one, and otherwise refuses. */
    static StackShape of(String file, int[] given, boolean stacksLast, ArrayOptions flags) {
        int[] shape = given.length < 2 ? new int[] {1, given.length == 0 ? 1 : given[0]} : given;
        if (Arrays.stream(shape).anyMatch(length -> length == 0)) {
            throw refusal(file, shape, "so it is empty");
        }
        Integer axis = flags.stackAxis == null ? null : axis(flags.stackAxis, shape.length);
        boolean vectors = flags.channels != null;
        if (flags.stackLayout != null && shape.length != 2) {
            throw refusal(file, shape, "but --stack-layout is for two dimensions");
        }
        if (shape.length > (vectors ? 4 : 3)) {
            throw refusal(
                    file,
                    shape,
                    vectors
                            ? "but --channels takes at most four dimensions"
                            : "but --gains takes at most three dimensions. For several antennas, use --channels");
        }
        if (!vectors && shape.length == 2) {
            return table(file, shape, axis, flags.stackLayout);
        }
        if (vectors && (shape.length == 2 || (shape.length == 3 && axis == null))) {
            if (shape[0] != shape[1] || axis != null) {
                throw refusal(
                        file,
                        shape,
                        "but channels are K x K x r. A stack of K x K needs three dimensions and --stack-axis");
            }
            return new StackShape(Layout.SINGLE, 0, 1, shape[0], shape.length == 2 ? 1 : shape[2]);
        }
        return stack(file, shape, axis, stacksLast ? shape.length - 1 : 0);
    }

    private static StackShape stack(String file, int[] shape, @Nullable Integer asked, int customary) {
        List<Integer> fitting = IntStream.range(0, shape.length)
                .filter(axis -> without(shape, axis)[0] == without(shape, axis)[1])
                .boxed()
                .toList();
        if (asked != null && !fitting.contains(asked)) {
            throw refusal(file, shape, "so --stack-axis " + asked + " leaves matrices that are not square");
        }
        if (asked == null && !fitting.contains(customary) && fitting.size() != 1) {
            throw refusal(
                    file,
                    shape,
                    fitting.isEmpty()
                            ? "so no axis leaves square matrices"
                            : "so several axes could count the networks. Choose one with --stack-axis");
        }
        int axis = asked != null ? asked : fitting.contains(customary) ? customary : fitting.get(0);
        int[] rest = without(shape, axis);
        return new StackShape(Layout.AXIS, axis, shape[axis], rest[0], rest.length == 2 ? 1 : rest[2]);
    }

    private static StackShape table(String file, int[] shape, @Nullable Integer asked, @Nullable String layout) {
        if (asked == null && layout == null && shape[0] == shape[1]) {
            return new StackShape(Layout.SINGLE, 0, 1, shape[0], 1);
        }
        int axis = asked == null ? 0 : asked;
        int length = shape[axis];
        int width = shape[1 - axis];
        int root = (int) Math.round(Math.sqrt(width));
        Layout chosen = layout == null
                ? null
                : Names.choose("--stack-layout", layout, List.of(Layout.BLOCKS, Layout.FLAT), Names::label);
        boolean blocks = length % width == 0 && chosen != Layout.FLAT;
        boolean flat = (long) root * root == width && chosen != Layout.BLOCKS;
        if (blocks && flat) {
            throw refusal(
                    file,
                    shape,
                    "which is not square. For a stack, give --stack-layout blocks (" + length / width + " of " + width
                            + " x " + width + ") or --stack-layout flat (" + length + " of " + root + " x " + root
                            + ")");
        }
        if (!blocks && !flat) {
            throw refusal(
                    file,
                    shape,
                    chosen == null
                            ? "but gains must be square, or a stack of square matrices."
                                    + " If it runs across the columns, give --stack-axis last"
                            : "which does not fit --stack-layout " + Names.label(chosen));
        }
        return blocks
                ? new StackShape(Layout.BLOCKS, axis, length / width, width, 1)
                : new StackShape(Layout.FLAT, axis, length, root, 1);
    }

    private static int axis(String text, int rank) {
        List<String> names = IntStream.range(-2, rank)
                .mapToObj(i -> i == -2 ? "first" : i == -1 ? "last" : String.valueOf(i))
                .toList();
        if (!names.contains(text) && !text.equals("-1")) {
            throw new InvalidProblemException(
                    "--stack-axis", "must be one of " + String.join(", ", names) + ", but is " + Names.quote(text));
        }
        return text.equals("first") ? 0 : text.equals("last") ? rank - 1 : Math.floorMod(Integer.parseInt(text), rank);
    }

    private static int[] without(int[] shape, int axis) {
        return IntStream.range(0, shape.length)
                .filter(i -> i != axis)
                .map(i -> shape[i])
                .toArray();
    }

    static InvalidProblemException refusal(String file, int[] shape, String reason) {
        return new InvalidProblemException(file, "is " + size(shape) + ", " + reason);
    }

    static String size(int[] shape) {
        return shape.length == 0
                ? "one number"
                : Arrays.stream(shape).mapToObj(String::valueOf).collect(Collectors.joining(" x "));
    }

    /** Returns the arrangement in words, such as "100 networks of 4 links along axis 0". */
    String description() {
        String networks = count
                + (count == 1 ? " network of " : " networks of ")
                + links
                + (links == 1 ? " link" : " links")
                + (antennas > 1 ? " with " + antennas + " antennas" : "");
        return networks
                + switch (layout) {
                    case SINGLE -> "";
                    case AXIS -> " along axis " + axis;
                    case BLOCKS -> axis == 0 ? ", below each other" : ", side by side";
                    case FLAT -> ", each flattened row by row into one " + (axis == 0 ? "row" : "column");
                };
    }
}
