package org.eeopt.core.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eeopt.core.BeamformingNetwork;
import org.eeopt.core.ErgodicNetwork;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.core.LmmseNetwork;
import org.eeopt.core.Network;
import org.eeopt.core.ScalarNetwork;
import org.eeopt.core.SinrNetwork;

/** The per-link fields of a built-in network that turn a SINR into a rate. */
public enum RateField {
    /** What divides the SINR. */
    SINR_GAP("sinrGap", 1),

    /** The SINR beyond which the rate no longer grows. */
    MAX_SINR("maxSinr", RateField.NO_CAP),

    /** What multiplies the rate. */
    PRELOG("prelog", 1);

    /** A cap from here on is none, since no valid problem has such a SINR. Files, which lack +∞, hold this. */
    public static final double NO_CAP = 1e100;

    private final String field;
    private final double usual;

    RateField(String field, double usual) {
        this.field = field;
        this.usual = usual;
    }

    /** Returns the names of all of them in a problem file. */
    public static List<String> fields() {
        return Arrays.stream(values()).map(RateField::field).toList();
    }

    /** Returns the name in a problem file. */
    public String field() {
        return field;
    }

    /** Returns a link's value, which is finite. */
    public double of(SinrNetwork network, int link) {
        return switch (this) {
            case SINR_GAP -> network.sinrGap(link);
            case MAX_SINR -> Math.min(network.maxSinr(link), NO_CAP);
            case PRELOG -> network.prelog(link);
        };
    }

    /** Returns every link's value: those of the first sample, and the default for a user's own network. */
    public double[] of(Network network) {
        List<SinrNetwork> samples = samples(network);
        return IntStream.range(0, network.links())
                .mapToDouble(k -> samples.isEmpty() ? usual : of(samples.get(0), k))
                .toArray();
    }

    /** Returns whether some link, in some sample, has another value than the default. */
    public boolean isSet(Network network) {
        for (SinrNetwork sample : samples(network)) {
            for (int k = 0; k < sample.links(); k++) {
                if (of(sample, k) != usual) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Returns a built-in network with these values in place of its own. */
    public Network set(Network network, double... values) {
        if (network instanceof ScalarNetwork scalar) {
            return switch (this) {
                case SINR_GAP -> scalar.withSinrGap(values);
                case MAX_SINR -> scalar.withMaxSinr(values);
                case PRELOG -> scalar.withPrelog(values);
            };
        } else if (network instanceof LmmseNetwork lmmse) {
            return switch (this) {
                case SINR_GAP -> lmmse.withSinrGap(values);
                case MAX_SINR -> lmmse.withMaxSinr(values);
                case PRELOG -> lmmse.withPrelog(values);
            };
        } else if (network instanceof BeamformingNetwork arrays) {
            return switch (this) {
                case SINR_GAP -> arrays.withSinrGap(values);
                case MAX_SINR -> arrays.withMaxSinr(values);
                case PRELOG -> arrays.withPrelog(values);
            };
        } else if (network instanceof ErgodicNetwork mean) {
            return ErgodicNetwork.of(mean.samples().stream()
                    .map(sample -> (SinrNetwork) set(sample, values))
                    .toList());
        }
        throw new InvalidProblemException(field, "needs a network that has SINRs");
    }

    /** Returns the networks that hold these fields: the samples, or the one under the present beams, or none. */
    static List<SinrNetwork> samples(Network network) {
        if (network instanceof ErgodicNetwork mean) {
            return mean.samples();
        } else if (network instanceof BeamformingNetwork arrays) {
            return List.of(arrays.fixedBeams());
        }
        return network instanceof SinrNetwork model ? List.of(model) : List.of();
    }
}
