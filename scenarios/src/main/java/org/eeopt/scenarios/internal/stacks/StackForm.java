package org.eeopt.scenarios.internal.stacks;

import java.util.List;

/** What a stack's networks are made of. */
public enum StackForm {
    /** K × K power gains. */
    GAINS("gains", "gainSamples"),
    /** K × K × r complex channels to LMMSE receivers. */
    CHANNELS("channels", "channelSamples");

    private final String field;
    private final String samplesField;

    StackForm(String field, String samplesField) {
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
                List.of("transpose", "db", "amplitudes", "stackAxis", "stackLayout", "highestGains", "ergodic");
            case CHANNELS -> List.of("transpose", "stackAxis", "selfChannels", "ergodic");
        };
    }

    String samplesField() {
        return samplesField;
    }

    /** Returns whether each pair of links has a complex vector, rather than one gain. */
    boolean hasVectors() {
        return this != GAINS;
    }
}
