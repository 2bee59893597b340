package org.eeopt.files.internal.json;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.eeopt.core.BeamformingNetwork;
import org.eeopt.core.ErgodicNetwork;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.core.LmmseNetwork;
import org.eeopt.core.Network;
import org.eeopt.core.ScalarNetwork;
import org.eeopt.core.SinrNetwork;
import org.eeopt.core.internal.BeamProblems;
import org.eeopt.core.internal.RateField;
import org.eeopt.files.internal.JsonOutput;

/** Writes the fields of a problem that describe its network. */
final class NetworkEncoder {
    private final List<SinrNetwork> samples;
    private final boolean ergodic;
    private final int links;

    private NetworkEncoder(List<SinrNetwork> samples, boolean ergodic) {
        this.samples = samples;
        this.ergodic = ergodic;
        this.links = samples.get(0).links();
    }

    static void encode(Network network, Fields problem) {
        if (network instanceof ErgodicNetwork mean) {
            new NetworkEncoder(mean.samples(), true).write(problem);
        } else if (network instanceof SinrNetwork single) {
            new NetworkEncoder(List.of(single), false).write(problem);
        } else if (network instanceof BeamformingNetwork arrays) {
            beamforming(arrays, problem);
        } else {
            throw new InvalidProblemException("network", "is Java code, which a problem file cannot hold");
        }
    }

    /** The network's own beams are left out: like the powers, they belong to an answer. */
    private static void beamforming(BeamformingNetwork arrays, Fields problem) {
        int links = arrays.links();
        List<?> channels = arrays.isDownlink()
                ? each(links, k -> arrays.channel(k, k))
                : each(links, k -> each(links, i -> arrays.channel(k, i)));
        shared(arrays.fixedBeams(), problem);
        problem.put(BeamProblems.field(arrays), JsonOutput.complex(channels));
    }

    private static void shared(SinrNetwork network, Fields problem) {
        problem.put("bandwidth", network.bandwidth()).perLink("noise", network::noise);
        for (RateField shape : RateField.values()) {
            if (shape.isSet(network)) {
                problem.perLink(shape.field(), k -> shape.of(network, k));
            }
        }
    }

    private void write(Fields problem) {
        SinrNetwork first = samples.get(0);
        for (SinrNetwork sample : samples) {
            if (sample.getClass() != first.getClass() || !each(sample::noise).equals(each(first::noise))) {
                throw new InvalidProblemException(
                        "network",
                        "a problem file can hold only samples that share their noise, and that are all gains or all"
                                + " channels");
            }
            for (RateField shape : RateField.values()) {
                if (!Arrays.equals(shape.of(sample), shape.of(first))) {
                    throw new InvalidProblemException(
                            shape.field(), "a problem file can hold only samples that share it");
                }
            }
        }
        shared(first, problem);
        if (first instanceof ScalarNetwork scalar) {
            scalar(scalar, problem);
        } else if (first instanceof LmmseNetwork vectors) {
            lmmse(vectors, problem);
        } else {
            throw new IllegalStateException(first.getClass() + " has no writer");
        }
    }

    private void scalar(ScalarNetwork first, Fields problem) {
        List<?> gains = all(ScalarNetwork.class, sample -> each(k -> each(i -> sample.gain(k, i))));
        problem.put(ergodic ? "gainSamples" : "gains", ergodic ? gains : gains.get(0));
        List<?> self = all(ScalarNetwork.class, sample -> each(sample::selfInterference));
        if (varies(self)) {
            problem.put("selfInterferenceSamples", self);
        } else if (IntStream.range(0, links).anyMatch(k -> first.selfInterference(k) > 0)) {
            problem.perLink("selfInterference", first::selfInterference);
        }
    }

    private void lmmse(LmmseNetwork first, Fields problem) {
        List<List<?>> channels = all(LmmseNetwork.class, sample -> each(k -> each(i -> sample.channel(k, i))));
        problem.put(ergodic ? "channelSamples" : "channels", JsonOutput.complex(ergodic ? channels : channels.get(0)));
        List<List<?>> self = all(LmmseNetwork.class, sample -> each(sample::selfChannel));
        if (varies(self)) {
            problem.put("selfChannelSamples", JsonOutput.complex(self));
        } else if (IntStream.range(0, links).anyMatch(k -> first.selfChannel(k).normSquared() > 0)) {
            problem.put("selfChannels", JsonOutput.complex(self.get(0)));
        }
    }

    private static boolean varies(List<?> values) {
        return !values.stream().allMatch(values.get(0)::equals);
    }

    private <N> List<List<?>> all(Class<N> kind, Function<N, List<?>> value) {
        return samples.stream().map(kind::cast).map(value).toList();
    }

    private <T> List<T> each(IntFunction<T> value) {
        return each(links, value);
    }

    private static <T> List<T> each(int count, IntFunction<T> value) {
        return IntStream.range(0, count).mapToObj(value).toList();
    }
}
