package org.eeopt.monotonic.internal.search;

import java.util.List;

/** A part of the certified search that can be switched off, to measure what it contributes. The answer stays valid. */
public enum Technique {
    /** Branching on the powers. Without it, the log-SINR chords run alone wherever they cover the problem. */
    POWER_BOXES,
    /** Charging transmitters for the harm that they do. Without it the bound is first order. */
    PRICES,
    /** Cutting off the ends of edges that cannot beat the threshold. */
    SHRINKING,
    /** Splitting the variable that causes most error. Without it the longest edge is halved. */
    ERROR_BRANCHING,
    /** Dropping what holds no stationary point. */
    STATIONARITY,
    /** Where power is free, branching first on which link is at its limit. */
    FULL_POWER,
    /** In the general search over power levels, finishing small boxes by first-order tests. */
    ENUMERATION,
    /** Climbing from good points, and the iterated local search beside the trees. */
    LOCAL_SEARCH,
    /** The priced tree itself, where another search covers the problem. The next one then runs alone. */
    PRICED_TREE,
    /** On a small network, the tree over boxes of powers that races the one over ratios, which then runs alone. */
    BOXES_BEFORE_RATIOS,
    /** The tree over log-SINR chords. */
    CHORDS,
    /** The tree over a grid of levels. */
    LEVELS,
    /** For the sum rate, the tree that decides which links are on. */
    ACTIVE_SETS,
    /** For discrete powers, the search that bounds the open links by their optimum alone. */
    SUFFIXES,
    /** The tree over the interference that the receivers of a station share. */
    STATIONS,
    /** Solving the parts that do not interfere one by one. */
    SPLITTING,
    /** Bounding a hard network by the optima of its parts. */
    PARTS,
    /** Searching a network as a whole. Without it, one of any size is split, or else only bounded by its parts. */
    WHOLE;

    /** The parts of the priced tree. */
    public static final List<Technique> OF_THE_PRICED_TREE =
            List.of(POWER_BOXES, PRICES, SHRINKING, ERROR_BRANCHING, STATIONARITY, FULL_POWER, LOCAL_SEARCH);
}
