package org.eeopt.core;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.eeopt.core.internal.RateField;

/**
 * Rates that are means over equally likely samples of the channel (Section II), with one set of powers for all samples.
 * Samples of the fading give ergodic rates, and samples of the estimation error the mean rate under imperfect channel
 * knowledge. Receivers adapt to each sample. An optimum is that of the sample mean, not of the true expectation.
 */
public final class ErgodicNetwork implements DifferentiableNetwork {
    private final List<SinrNetwork> samples;

    private ErgodicNetwork(List<SinrNetwork> samples) {
        this.samples = samples;
    }

    /** Returns the mean of these networks, which must have the same links, bandwidth and prelogs. */
    public static ErgodicNetwork of(List<? extends SinrNetwork> samples) {
        if (samples.isEmpty()) {
            throw new InvalidProblemException("samples", "is empty, but needs at least one network");
        }
        SinrNetwork first = samples.get(0);
        for (int n = 1; n < samples.size(); n++) {
            if (samples.get(n).links() != first.links()) {
                throw new InvalidProblemException(
                        "samples[" + n + "]",
                        "has " + samples.get(n).links() + " links, but the first has " + first.links());
            }
            if (samples.get(n).bandwidth() != first.bandwidth()) {
                throw new InvalidProblemException("samples[" + n + "]", "has another bandwidth than the first");
            }
            if (!Arrays.equals(RateField.PRELOG.of(samples.get(n)), RateField.PRELOG.of(first))) {
                throw new InvalidProblemException("samples[" + n + "]", "has another prelog than the first");
            }
        }
        return new ErgodicNetwork(List.copyOf(samples));
    }

    /** Returns the samples. */
    public List<SinrNetwork> samples() {
        return samples;
    }

    @Override
    public int links() {
        return samples.get(0).links();
    }

    @Override
    public Set<Assumption> assumptions() {
        return samples.get(0).assumptions();
    }

    @Override
    public double rate(int link, double[] powers) {
        return mean(sample -> sample.rate(link, powers));
    }

    @Override
    public double qPlus(int link, double[] powers) {
        return mean(sample -> sample.qPlus(link, powers));
    }

    @Override
    public double qMinus(int link, double[] powers) {
        return mean(sample -> sample.qMinus(link, powers));
    }

    @Override
    public double[] qPlusGradient(int link, double[] powers) {
        return meanVector(sample -> sample.qPlusGradient(link, powers));
    }

    @Override
    public double[] qMinusGradient(int link, double[] powers) {
        return meanVector(sample -> sample.qMinusGradient(link, powers));
    }

    private double mean(ToDoubleFunction<SinrNetwork> term) {
        return samples.stream().mapToDouble(term).sum() / samples.size();
    }

    private double[] meanVector(Function<SinrNetwork, double[]> term) {
        double[] mean = new double[links()];
        for (SinrNetwork sample : samples) {
            double[] part = term.apply(sample);
            for (int i = 0; i < mean.length; i++) {
                mean[i] += part[i] / samples.size();
            }
        }
        return mean;
    }
}
