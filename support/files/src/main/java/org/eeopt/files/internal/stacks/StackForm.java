package org.eeopt.files.internal.stacks;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a stack's networks are made of. */
public enum StackForm {
    /** K × K power gains. */
    GAINS("gains", "gainSamples"),
    /** K × K × r complex channels to LMMSE receivers. */
    CHANNELS("channels", "channelSamples"),
    /** K × K × N complex channels from transmitters with beams to choose. They have no samples. */
    TRANSMIT_CHANNELS("transmitChannels", null),
    /** K × N complex channels from one station to its users. They have no samples. */
    DOWNLINK_CHANNELS("downlinkChannels", null);

    private final String field;
    private final @Nullable String samplesField;

    StackForm(String field, @Nullable String samplesField) {
        this.field = field;
        this.samplesField = samplesField;
    }

    /** Returns the field of a problem that one network fills. */
    public String field() {
        return field;
    }

    /** Returns the options that apply, as a campaign file spells them. */
    public List<String> options() {
        return switch (this) {
            case GAINS ->
                List.of(
                        "transpose",
                        "db",
                        "pathLoss",
                        "amplitudes",
                        "stackAxis",
                        "stackLayout",
                        "highestGains",
                        "ergodic",
                        "networksIn");
            case CHANNELS -> List.of("transpose", "stackAxis", "selfChannels", "ergodic", "networksIn");
            case TRANSMIT_CHANNELS, DOWNLINK_CHANNELS -> List.of("transpose", "stackAxis", "networksIn");
        };
    }

    String samplesField() {
        return Objects.requireNonNull(samplesField);
    }

    /** Returns whether the entries are complex vectors, rather than gains. */
    boolean hasVectors() {
        return this != GAINS;
    }
}
