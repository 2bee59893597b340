package org.eeopt.files.internal.stacks;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.files.internal.Names;
import org.jspecify.annotations.Nullable;

/**
 * How an array divides into networks.
 *
 * @param layout how they are arranged
 * @param axis the axis that counts them
 * @param count how many there are
 * @param links the links of each
 * @param antennas the entries of each channel, which is 1 for gains
 */
record StackShape(Layout layout, int axis, int count, int links, int antennas) {
    enum Layout {
        SINGLE,
        AXIS,
        DROPPED,
        BLOCKS,
        FLAT
    }

    /** Returns the reading that the options ask for, or else the customary or the only one, and otherwise refuses. */
    static StackShape of(String file, int[] given, boolean stacksLast, StackOptions options) {
        int[] shape = given.length < 2 ? new int[] {1, given.length == 0 ? 1 : given[0]} : given;
        if (Arrays.stream(shape).anyMatch(length -> length == 0)) {
            throw refusal(file, shape, "so it is empty");
        }
        if (options.form() == StackForm.DOWNLINK_CHANNELS) {
            return downlink(file, shape, stacksLast, options);
        }
        String axisText = options.stackAxis();
        if (axisText != null && lacksItsAxis(shape, axisText, stacksLast, options)) {
            return new StackShape(Layout.DROPPED, shape.length, 1, shape[0], shape.length == 2 ? 1 : shape[2]);
        }
        Integer axis = axisText == null ? null : axis(axisText, shape.length, options);
        boolean vectors = options.form().hasVectors();
        if (options.stackLayout() != null && shape.length != 2) {
            throw refusal(file, shape, "but " + options.name("stackLayout") + " is for two dimensions");
        }
        if (shape.length > (vectors ? 4 : 3)) {
            throw refusal(
                    file,
                    shape,
                    vectors
                            ? "but " + options.name(options.form().field()) + " takes at most four dimensions"
                            : "but " + options.name("gains")
                                    + " takes at most three dimensions. For several antennas, use "
                                    + options.name("channels"));
        }
        if (!vectors && shape.length == 2) {
            return table(file, shape, axis, options);
        }
        if (vectors && (shape.length == 2 || (shape.length == 3 && axis == null))) {
            if (shape[0] != shape[1] || axis != null) {
                throw refusal(
                        file,
                        shape,
                        "but channels are K x K x " + (options.form() == StackForm.CHANNELS ? "r" : "N")
                                + ". A stack of K x K needs three dimensions and "
                                + options.name("stackAxis"));
            }
            return new StackShape(Layout.SINGLE, 0, 1, shape[0], shape.length == 2 ? 1 : shape[2]);
        }
        return stack(file, shape, axis, stacksLast ? shape.length - 1 : 0, options);
    }

    /**
     * MATLAB drops a last axis of length 1, so a stack of one network lacks the axis that counts them. K × K × n
     * channels that are stacked "last" stay n networks with one antenna: only the axis's number says otherwise.
     */
    private static boolean lacksItsAxis(int[] shape, String axis, boolean stacksLast, StackOptions options) {
        int rank = options.form().hasVectors() ? 3 : 2;
        if (shape.length > rank || shape[0] != shape[1] || options.stackLayout() != null) {
            return false;
        }
        if (axis.equals("last") || axis.equals("-1")) {
            return shape.length == 2;
        }
        return stacksLast && (axis.equals(String.valueOf(rank)) || axis.equals(String.valueOf(shape.length)));
    }

    /** Any axis leaves K × N matrices, so the shape cannot overrule the custom. */
    private static StackShape downlink(String file, int[] shape, boolean stacksLast, StackOptions options) {
        String asked = options.stackAxis();
        boolean dropped = shape.length == 2 && asked != null;
        List<String> lastAxis = stacksLast ? List.of("last", "-1", "2") : List.of("last", "-1");
        if (shape.length > 3 || (dropped && !lastAxis.contains(asked))) {
            throw refusal(
                    file,
                    shape,
                    "but " + options.name(options.form().field()) + " takes K x N, or a stack of those in three"
                            + " dimensions" + (dropped ? ". Leave out " + options.name("stackAxis") : ""));
        }
        int users = options.transpose() ? 1 : 0;
        if (shape.length == 2) {
            return new StackShape(
                    dropped ? Layout.DROPPED : Layout.SINGLE, dropped ? 2 : 0, 1, shape[users], shape[1 - users]);
        }
        int axis = asked != null ? axis(asked, 3, options) : stacksLast ? 2 : 0;
        int[] rest = without(shape, axis);
        return new StackShape(Layout.AXIS, axis, shape[axis], rest[users], rest[1 - users]);
    }

    private static StackShape stack(
            String file, int[] shape, @Nullable Integer asked, int customary, StackOptions options) {
        List<Integer> fitting = IntStream.range(0, shape.length)
                .filter(axis -> without(shape, axis)[0] == without(shape, axis)[1])
                .boxed()
                .toList();
        if (asked != null && !fitting.contains(asked)) {
            throw refusal(
                    file,
                    shape,
                    "so " + options.name("stackAxis") + " " + asked + " leaves matrices that are not square");
        }
        if (asked == null && !fitting.contains(customary) && fitting.size() != 1) {
            throw refusal(
                    file,
                    shape,
                    fitting.isEmpty()
                            ? "so no axis leaves square matrices"
                            : "so several axes could count the networks. Choose one with " + options.name("stackAxis"));
        }
        int axis = asked != null ? asked : fitting.contains(customary) ? customary : fitting.get(0);
        int[] rest = without(shape, axis);
        return new StackShape(Layout.AXIS, axis, shape[axis], rest[0], rest.length == 2 ? 1 : rest[2]);
    }

    private static StackShape table(String file, int[] shape, @Nullable Integer asked, StackOptions options) {
        String layout = options.stackLayout();
        if (asked == null && layout == null && shape[0] == shape[1]) {
            return new StackShape(Layout.SINGLE, 0, 1, shape[0], 1);
        }
        int axis = asked == null ? 0 : asked;
        int length = shape[axis];
        int width = shape[1 - axis];
        int root = (int) Math.round(Math.sqrt(width));
        Layout chosen = layout == null
                ? null
                : Names.choose(options.name("stackLayout"), layout, List.of(Layout.BLOCKS, Layout.FLAT), Names::label);
        boolean blocks = length % width == 0 && chosen != Layout.FLAT;
        boolean flat = (long) root * root == width && chosen != Layout.BLOCKS;
        if (blocks && flat) {
            throw refusal(
                    file,
                    shape,
                    "which is not square. For a stack, give " + options.name("stackLayout") + " blocks ("
                            + length / width + " of " + width
                            + " x " + width + ") or " + options.name("stackLayout") + " flat (" + length + " of " + root
                            + " x " + root
                            + ")");
        }
        if (!blocks && !flat) {
            throw refusal(
                    file,
                    shape,
                    chosen == null
                            ? "but gains must be square, or a stack of square matrices."
                                    + " If it runs across the columns, give " + options.name("stackAxis") + " last"
                            : "which does not fit " + options.name("stackLayout") + " " + Names.label(chosen));
        }
        return blocks
                ? new StackShape(Layout.BLOCKS, axis, length / width, width, 1)
                : new StackShape(Layout.FLAT, axis, length, root, 1);
    }

    private static int axis(String text, int rank, StackOptions options) {
        List<String> names = IntStream.range(-2, rank)
                .mapToObj(i -> i == -2 ? "first" : i == -1 ? "last" : String.valueOf(i))
                .toList();
        if (!names.contains(text) && !text.equals("-1")) {
            throw new InvalidProblemException(
                    options.name("stackAxis"),
                    "must be one of " + String.join(", ", names) + ", but is " + Names.quote(text));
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
                    case DROPPED -> ", whose last axis of length 1 is left out";
                    case BLOCKS -> axis == 0 ? ", below each other" : ", side by side";
                    case FLAT -> ", each flattened row by row into one " + (axis == 0 ? "row" : "column");
                };
    }
}
