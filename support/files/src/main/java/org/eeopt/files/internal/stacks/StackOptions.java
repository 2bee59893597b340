package org.eeopt.files.internal.stacks;

import java.util.function.UnaryOperator;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.core.Units;
import org.jspecify.annotations.Nullable;

/**
 * What a user says about a file of channels. Each file is written FILE or FILE:name.
 *
 * @param form what the networks are made of
 * @param file the networks
 * @param selfChannels the self-interference vectors
 * @param highestGains the upper ends of the gains' intervals
 * @param transpose whether the file has a row for each transmitter
 * @param decibels whether gains are in dB
 * @param pathLoss whether the file has losses in dB, of which the gains are 10^(−x/10)
 * @param amplitudes whether the file has amplitudes h, of which the gains are |h|²
 * @param stackAxis the axis that counts networks
 * @param stackLayout how a stack lies in two dimensions
 * @param links the most links that are ever kept, or null for all
 * @param ergodic whether the stack is samples of one network
 * @param naming turns an option such as stackAxis into what its user writes, for messages
 */
public record StackOptions(
        StackForm form,
        String file,
        @Nullable String selfChannels,
        @Nullable String highestGains,
        boolean transpose,
        boolean decibels,
        boolean pathLoss,
        boolean amplitudes,
        @Nullable String stackAxis,
        @Nullable String stackLayout,
        @Nullable Long links,
        boolean ergodic,
        UnaryOperator<String> naming) {
    /** Refuses options that contradict each other. */
    public StackOptions {
        if (ergodic && highestGains != null) {
            throw new InvalidProblemException(
                    naming.apply("highestGains"), "cannot be given with " + naming.apply("ergodic"));
        }
        if (ergodic && !form.options().contains("ergodic")) {
            throw new InvalidProblemException(
                    naming.apply("ergodic"), "is not supported with " + naming.apply(form.field()));
        }
        if (pathLoss && amplitudes) {
            throw new InvalidProblemException(
                    naming.apply("amplitudes"), "cannot be given with " + naming.apply("pathLoss"));
        }
        if (decibels && amplitudes) {
            String db = naming.apply("db");
            throw new InvalidProblemException(
                    naming.apply("amplitudes"),
                    "cannot be given with " + db + ". For 20 log10 |h|, give " + db + " alone");
        }
    }

    /** Returns the power gain that an entry with these real and imaginary parts stands for. */
    public double gain(double re, double im) {
        if (amplitudes) {
            return re * re + im * im;
        }
        if (pathLoss) {
            return Units.dB(-re);
        }
        return decibels ? Units.dB(re) : re;
    }

    String name(String option) {
        return naming.apply(option);
    }
}
