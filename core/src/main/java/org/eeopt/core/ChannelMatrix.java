package org.eeopt.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The checks on channel vectors, which receive and transmit arrays share. */
final class ChannelMatrix {
    private ChannelMatrix() {}

    /** Returns the rows, after checking that the matrix is square and that all its vectors have one size. */
    static List<List<ComplexVector>> rows(String field, ComplexVector[][] channels) {
        if (channels.length == 0 || channels[0].length == 0 || channels[0][0].size() == 0) {
            throw new InvalidProblemException(field, "is empty, but needs at least one link and one antenna");
        }
        int antennas = channels[0][0].size();
        String first = field + "[0][0]";
        List<List<ComplexVector>> rows = new ArrayList<>();
        for (int k = 0; k < channels.length; k++) {
            rows.add(row(field + "[" + k + "]", Arrays.asList(channels[k]), channels.length, antennas, first));
        }
        return rows;
    }

    /** Returns one vector for each user of a station, after checking that they have one size. */
    static List<ComplexVector> users(String field, ComplexVector[] channels) {
        if (channels.length == 0 || channels[0].size() == 0) {
            throw new InvalidProblemException(field, "is empty, but needs at least one user and one antenna");
        }
        return row(field, Arrays.asList(channels), channels.length, channels[0].size(), field + "[0]");
    }

    /** Returns one vector for each link, after checking them against the vector that is called {@code first}. */
    static List<ComplexVector> row(String field, List<ComplexVector> vectors, int links, int antennas, String first) {
        if (vectors.size() != links) {
            throw new InvalidProblemException(
                    field, "has " + vectors.size() + " vectors, but needs one for each of " + links + " links");
        }
        for (int i = 0; i < links; i++) {
            if (vectors.get(i).size() != antennas) {
                throw new InvalidProblemException(
                        field + "[" + i + "]",
                        "has " + vectors.get(i).size() + " antennas, but " + first + " has " + antennas);
            }
            if (!Double.isFinite(vectors.get(i).normSquared())) {
                throw new InvalidProblemException(field + "[" + i + "]", "must have a finite norm");
            }
        }
        return List.copyOf(vectors);
    }
}
