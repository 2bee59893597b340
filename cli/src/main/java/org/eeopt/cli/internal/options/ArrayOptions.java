package org.eeopt.cli.internal.options;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.files.internal.stacks.StackForm;
import org.eeopt.files.internal.stacks.StackOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that name a file of channels, and say what it holds. */
public final class ArrayOptions {
    static final String FLAGS = "--gains, --channels, --transmit-channels or --downlink-channels";

    @Option(
            names = "--gains",
            paramLabel = "FILE[:NAME]",
            description = "K x K power gains, a row for each receiver, or a stack of such matrices: text, .npy, .npz,"
                    + " .mat or HDF5. NAME chooses among several arrays.")
    @Nullable
    String gains;

    @Option(
            names = "--channels",
            paramLabel = "FILE[:NAME]",
            description = "K x K x r complex channels to LMMSE receivers with r antennas, or a stack of them.")
    @Nullable
    String channels;

    @Option(
            names = "--transmit-channels",
            paramLabel = "FILE[:NAME]",
            description = "K x K x N complex channels from transmitters with N antennas, or a stack of them."
                    + " The beams are optimized too.")
    @Nullable
    String transmitChannels;

    @Option(
            names = "--downlink-channels",
            paramLabel = "FILE[:NAME]",
            description = "K x N complex channels from one station to K users, or a stack of them. It needs"
                    + " --total-power. The beams are optimized too.")
    @Nullable
    String downlinkChannels;

    @Option(
            names = "--self-channels",
            paramLabel = "FILE[:NAME]",
            description = "With --channels: K x r self-interference vectors, or a stack of them.")
    @Nullable
    String selfChannels;

    @Option(
            names = "--highest-gains",
            paramLabel = "FILE[:NAME]",
            description = "Solve for the worst case over all gains between --gains and these.")
    @Nullable
    String highestGains;

    @Option(
            names = "--transpose",
            description = "The file has a row for each transmitter, or for each antenna of a station.")
    boolean transpose;

    @Option(names = "--db", description = "The gains are in dB.")
    boolean decibels;

    @Option(names = "--path-loss", description = "The file has losses x in dB. Gains are 10^(-x/10).")
    boolean pathLoss;

    @Option(names = "--amplitudes", description = "The file has amplitudes or complex coefficients h. Gains are |h|^2.")
    boolean amplitudes;

    @Option(
            names = "--stack-axis",
            paramLabel = "AXIS",
            description = "The axis that counts networks: first, last, or a number from 0. Default: first, or last in a"
                    + " .mat file, or the only one that leaves square matrices.")
    @Nullable
    String stackAxis;

    @Option(
            names = "--stack-layout",
            paramLabel = "LAYOUT",
            description =
                    "For a stack in two dimensions: blocks (matrices below each other) or flat (one on each row).")
    @Nullable
    String stackLayout;

    @Option(names = "--links", paramLabel = "K", description = "Keep only the first K links.")
    @Nullable
    String links;

    @Option(names = "--ergodic", description = "The stack is samples of one network, whose mean rates count.")
    boolean ergodic;

    @Option(
            names = "--networks-in",
            paramLabel = "ORDER",
            description = "rows (the default) or columns: which hold the networks in a per-link array, if there are as"
                    + " many networks as links.")
    @Nullable
    String networksIn;

    /** Returns how to read the networks, if there is a file of them, after checking that the flags fit together. */
    public Optional<StackOptions> main() {
        Map<StackForm, String> given = given();
        List<StackForm> forms = List.copyOf(given.keySet());
        if (forms.size() > 1) {
            throw new InvalidProblemException(
                    flag(forms.get(1).field()),
                    "cannot be given with " + flag(forms.get(0).field()));
        }
        String needsGains = "needs --gains";
        refuse(gains == null && decibels, "--db", needsGains);
        refuse(gains == null && pathLoss, "--path-loss", needsGains);
        refuse(gains == null && amplitudes, "--amplitudes", needsGains);
        refuse(gains == null && highestGains != null, "--highest-gains", needsGains);
        refuse(gains == null && stackLayout != null, "--stack-layout", needsGains);
        refuse(channels == null && selfChannels != null, "--self-channels", "needs --channels");
        String file = forms.isEmpty() ? null : given.get(forms.get(0));
        boolean none = file == null;
        String needsEither = "needs " + FLAGS;
        refuse(none && transpose, "--transpose", needsEither);
        refuse(none && stackAxis != null, "--stack-axis", needsEither);
        refuse(none && links != null, "--links", needsEither);
        refuse(none && ergodic, "--ergodic", "needs --gains or --channels");
        if (file == null) {
            return Optional.empty();
        }
        return Optional.of(new StackOptions(
                forms.get(0),
                file,
                selfChannels,
                highestGains,
                transpose,
                decibels,
                pathLoss,
                amplitudes,
                stackAxis,
                stackLayout,
                links == null ? null : SolverOptions.count("--links", links),
                ergodic,
                ArrayOptions::flag));
    }

    private Map<StackForm, String> given() {
        Map<StackForm, String> given = new EnumMap<>(StackForm.class);
        for (StackForm form : StackForm.values()) {
            String file = switch (form) {
                case GAINS -> gains;
                case CHANNELS -> channels;
                case TRANSMIT_CHANNELS -> transmitChannels;
                case DOWNLINK_CHANNELS -> downlinkChannels;
            };
            if (file != null) {
                given.put(form, file);
            }
        }
        return given;
    }

    private static String flag(String option) {
        return "--" + option.replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT);
    }

    /** Returns every FILE[:NAME] that was given. */
    List<String> files() {
        return Stream.of(gains, channels, transmitChannels, downlinkChannels, selfChannels, highestGains)
                .flatMap(Stream::ofNullable)
                .toList();
    }

    private static void refuse(boolean wrong, String flag, String reason) {
        if (wrong) {
            throw new InvalidProblemException(flag, reason);
        }
    }
}
