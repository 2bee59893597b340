package org.eeopt.files.internal.json;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.eeopt.core.BeamformingNetwork;
import org.eeopt.core.ErgodicNetwork;
import org.eeopt.core.LmmseNetwork;
import org.eeopt.core.Network;
import org.eeopt.core.Problem;
import org.eeopt.core.ScalarNetwork;
import org.eeopt.core.Units;

/**
 * Notices numbers that no radio link has, which mostly come from a wrong sign or unit. Normalized problems pass: unit
 * gains with any usual noise, and gains that are divided by the noise. A warning quotes no number of the problem, so
 * that it is the same for every network of a stack, and is given once.
 */
final class Plausibility {
    /** A gain above this is implausible, unless a noise of 1 shows that the gains are divided by the noise. */
    private static final double HUGE_GAIN = Units.dB(60);

    /** A noise below this, −70 dBm, is in real watts, beside which a path cannot gain much. */
    private static final double REAL_NOISE = 1e-10;

    private static final double HUGE_REAL_GAIN = Units.dB(15);
    private static final double HUGE_SNR = Units.dB(150);
    private static final double TINY_SNR = Units.dB(-60);

    private Plausibility() {}

    /** Returns a warning, if the problem deserves one. Of several samples, the first stands for all. */
    static Optional<String> doubt(Problem problem) {
        return doubtGains(problem).or(() -> doubtLevels(problem.powerLevels()));
    }

    /** Levels that were meant as watts mostly stay below 1. */
    private static Optional<String> doubtLevels(double[] levels) {
        return Arrays.stream(levels).max().orElse(1) < 1
                ? Optional.of("no power level is 1, so no link can reach its limit. Levels are shares of it, not watts")
                : Optional.empty();
    }

    private static Optional<String> doubtGains(Problem problem) {
        Network network = problem.network() instanceof ErgodicNetwork ergodic
                ? ergodic.samples().get(0)
                : problem.network();
        if (network instanceof ScalarNetwork scalar) {
            return doubt(problem, k -> scalar.gain(k, k), scalar::noise, looksLikeLosses(scalar));
        }
        if (network instanceof LmmseNetwork lmmse) {
            return doubt(problem, k -> lmmse.channel(k, k).normSquared(), lmmse::noise, false);
        }
        return network instanceof BeamformingNetwork beams
                ? doubt(problem, k -> beams.channel(k, k).normSquared(), beams::noise, false)
                : Optional.empty();
    }

    private static Optional<String> doubt(
            Problem problem, IntToDoubleFunction gains, IntToDoubleFunction noises, boolean likeLosses) {
        double[] powers = problem.maxPower();
        boolean amplifies = likeLosses;
        double best = 0;
        for (int k = 0; k < powers.length; k++) {
            double gain = gains.applyAsDouble(k);
            double noise = noises.applyAsDouble(k);
            amplifies |= noise != 1 && gain > (noise < REAL_NOISE ? HUGE_REAL_GAIN : HUGE_GAIN);
            best = Math.max(best, gain * powers[k] / noise);
        }
        if (amplifies) {
            return Optional.of("a gain is far above 0 dB, which is implausible for a radio link. An array of losses"
                    + " in dB needs --path-loss (pathLoss in a campaign), and one of gains in dB needs --db alone");
        }
        String advice = " at full power, which is implausible for a radio link."
                + " Check the signs and units of the gains, the noise and the power limit";
        if (best > HUGE_SNR) {
            return Optional.of("a link has an SNR above 150 dB" + advice + ". Losses in dB need --path-loss");
        }
        return best > 0 && best < TINY_SNR
                ? Optional.of("every link has an SNR below -60 dB" + advice)
                : Optional.empty();
    }

    /** Losses that are read as gains are all huge, and each receiver hears its own transmitter least. */
    private static boolean looksLikeLosses(ScalarNetwork network) {
        int links = network.links();
        return links > 1
                && IntStream.range(0, links)
                        .allMatch(k -> network.gain(k, k) > HUGE_GAIN
                                && IntStream.range(0, links)
                                        .allMatch(i -> i == k || network.gain(k, i) > network.gain(k, k)));
    }
}
