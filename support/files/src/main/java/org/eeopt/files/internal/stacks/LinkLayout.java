package org.eeopt.files.internal.stacks;

import java.util.List;
import java.util.OptionalLong;
import org.eeopt.files.internal.Names;
import org.jspecify.annotations.Nullable;

/**
 * What is known of the networks that an array with a value for each link must fit.
 *
 * @param networks how many there are, if that is known before they are read
 * @param links the links of each network in the channel file, or 0 if each problem has its own network
 * @param kept the most of those that are kept
 * @param stackedLast whether the channels are not stacked along their first axis
 * @param networksIn "rows" or "columns", if the user said which hold the networks of a square array
 * @param option what messages call the option that says so
 */
public record LinkLayout(
        OptionalLong networks,
        int links,
        int kept,
        boolean stackedLast,
        @Nullable String networksIn,
        String option) {
    private static final String COLUMNS = "columns";

    /** Returns the layout of problems that bring their own networks, after checking the option's value. */
    public static LinkLayout of(OptionalLong networks, @Nullable String networksIn, String option) {
        String order =
                networksIn == null ? null : Names.choose(option, networksIn, List.of("rows", COLUMNS), name -> name);
        return new LinkLayout(networks, 0, 0, false, order, option);
    }

    LinkLayout withChannels(int all, int most, boolean last) {
        return new LinkLayout(networks, all, most, last, networksIn, option);
    }

    /** Returns whether so many values suit a problem of so many links. */
    public boolean fits(int values, int problemLinks) {
        return links == 0 ? values == problemLinks : values == links || values == kept;
    }

    boolean asksForColumns() {
        return COLUMNS.equals(networksIn);
    }
}
