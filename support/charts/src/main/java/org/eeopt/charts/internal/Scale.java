package org.eeopt.charts.internal;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The range of one axis, with its ticks at round numbers. */
final class Scale {
    /** The share of the data's range that stays free at each end. */
    private static final double MARGIN = 0.035;

    private static final double ROUNDING = 1e-9;

    private final Spacing spacing;
    private final double most;
    private double low;
    private double high;
    private double fixedStep = Double.NaN;
    private List<String> names = List.of();

    /** How values are spread along an axis. */
    enum Spacing {
        LINEAR,
        WHOLE,
        DECADES,

        /** Decades from 1 on, and 0 in the place of a tenth. */
        COUNTS,

        DOUBLINGS;

        /** Returns where a value lies, which is not finite if the axis has no place for it. */
        double place(double value) {
            return switch (this) {
                case LINEAR, WHOLE -> value;
                case DECADES -> Math.log10(value);
                case COUNTS -> value < 1 ? value - 1 : Math.log10(value);
                case DOUBLINGS -> Math.log(value) / Math.log(2);
            };
        }

        private String label(double place) {
            return switch (this) {
                case LINEAR, WHOLE -> Theme.tickLabel(place);
                case DECADES -> Theme.decadeLabel(Math.pow(10, place));
                case COUNTS -> place < 0 ? "0" : DECADES.label(place);
                case DOUBLINGS -> Theme.tickLabel(Math.pow(2, place));
            };
        }
    }

    /** A label, and how far along the axis it stands, from 0 to 1. */
    record Tick(double share, String label) {}

    /** Creates a scale that holds these values. One in decades holds at least two powers of ten. */
    Scale(Spacing spacing, DoubleStream values) {
        this.spacing = spacing;
        DoubleSummaryStatistics range =
                values.map(spacing::place).filter(Double::isFinite).summaryStatistics();
        double least = range.getCount() == 0 ? 0 : range.getMin();
        double greatest = range.getCount() == 0 ? 1 : range.getMax();
        if (spacing != Spacing.LINEAR && Math.floor(greatest) - Math.ceil(least) < 1) {
            least = Math.floor(least);
            greatest = Math.max(least + 1, Math.ceil(greatest));
        }
        // Labels have six digits, so a narrower range counts as one value.
        double size = Math.max(Math.abs(least), Math.abs(greatest));
        double margin = greatest - least > 1e-4 * size ? MARGIN * (greatest - least) : size == 0 ? 1 : 0.05 * size;
        most = greatest;
        low = least - margin;
        high = greatest + margin;
    }

    /** Takes away the margin below zero. The scale must be linear, and hold zero. */
    void startAtZero() {
        low = 0;
    }

    /** Fixes the ticks of a linear scale, and extends it to the first one that no value exceeds. */
    void endAtTick(double parts) {
        if (spacing == Spacing.LINEAR && names.isEmpty()) {
            fixedStep = step(parts);
            high = Math.max(high, (Math.ceil(most / fixedStep - ROUNDING) + ROUNDING) * fixedStep);
        }
    }

    /** Has the whole numbers from 0 on stand for these names, and returns this scale. */
    Scale named(List<String> labels) {
        names = labels;
        return this;
    }

    /** Returns how far along the axis a value lies, from 0 to 1. */
    double share(double value) {
        return (spacing.place(value) - low) / (high - low);
    }

    /** Returns ticks at multiples of 1, 2 or 5 times a power of ten, which cut the axis into about so many parts. */
    List<Tick> ticks(double parts) {
        if (!names.isEmpty()) {
            return IntStream.range(0, names.size())
                    .mapToObj(n -> new Tick(share(n), Type.SMALL.shorten(names.get(n), Theme.WIDTH / 3.0)))
                    .toList();
        }
        double step = Double.isNaN(fixedStep) ? step(parts) : fixedStep;
        return LongStream.rangeClosed((long) Math.ceil(low / step), (long) Math.floor(high / step))
                .mapToObj(n -> new Tick((n * step - low) / (high - low), spacing.label(n * step)))
                .toList();
    }

    private double step(double parts) {
        double rough = (high - low) / Math.max(3, parts);
        return switch (spacing) {
            case LINEAR -> roundUp(rough);
            case WHOLE -> Math.max(1, roundUp(rough));
            case DECADES, COUNTS, DOUBLINGS -> Math.ceil(rough);
        };
    }

    /** Returns the least of 2, 5 and 10 times a power of ten that is at least this positive number, or above it. */
    static double roundUp(double rough) {
        double decade = Math.pow(10, Math.floor(Math.log10(rough)));
        return decade * (rough > 5 * decade ? 10 : rough > 2 * decade ? 5 : 2);
    }
}
