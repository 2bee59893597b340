package org.eeopt.charts.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlotTest {
    @Test
    void textHasThePublishedWidthsOfArial() {
        // Liberation Sans shares Arial's metrics: 1139, 1366 and 455 of 2048 units for a digit, an E and an i.
        assertThat(new Type(2048, false).width("0Ei")).isCloseTo(1139 + 1366 + 455, within(1e-6));
    }

    @Test
    void ticksAreRoundAndStandAtTheirValues() {
        Scale linear = new Scale(Scale.Spacing.LINEAR, DoubleStream.of(-0.13, 0.31, Double.NaN));
        assertThat(linear.ticks(6)).extracting(Scale.Tick::label).containsExactly("−0.1", "0", "0.1", "0.2", "0.3");
        assertThat(linear.ticks(6).get(3).share()).isCloseTo(linear.share(0.2), within(1e-12));
        Scale decades = new Scale(Scale.Spacing.DECADES, DoubleStream.of(0, 0.02, 0.07));
        assertThat(decades.ticks(6)).extracting(Scale.Tick::label).containsExactly("10⁻²", "10⁻¹");
        assertThat(decades.ticks(6).get(1).share()).isCloseTo(decades.share(0.1), within(1e-12));
        Scale doublings = new Scale(Scale.Spacing.DOUBLINGS, DoubleStream.of(2, 20));
        assertThat(doublings.ticks(8)).extracting(Scale.Tick::label).containsExactly("2", "4", "8", "16");
    }

    @Test
    void everyMarkStaysOnThePage() {
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            int points = 1 + random.nextInt(5);
            double size = Math.pow(10, random.nextInt(7) - 3);
            double[] x = random.doubles(points, -size, size).toArray();
            double[] y = random.doubles(points, trial % 2 * size / 2, size).toArray();
            y[0] = trial % 7 == 0 ? Double.NaN : y[0];
            String name = "λ, a name ".repeat(random.nextInt(12));
            Plot plot = new Plot(name, name, Plot.Legend.values()[trial % Plot.Legend.values().length])
                    .band(Pen.SECOND, x, y, x)
                    .upright(name, Pen.THIRD, size)
                    .curve(name, Pen.FIRST, x, y);
            plot = trial % 5 == 0 ? plot.logarithmicY() : plot.fromZero();
            Drawing drawing = trial % 4 == 0 ? new Panels(plot, plot, true) : plot;
            Canvas canvas = new Chart(name, List.of(name), drawing).paint(trial % 3 > 0);
            Rectangle2D page = new Rectangle2D.Double(-0.5, -0.5, Theme.WIDTH + 1, canvas.height() + 1);
            for (Canvas.Mark mark : canvas.marks()) {
                Rectangle2D box = mark.shape().getBounds2D();
                assertThat(page.contains(box.getMinX(), box.getMinY()) && page.contains(box.getMaxX(), box.getMaxY()))
                        .as("trial %d: %s", trial, box)
                        .isTrue();
            }
        }
    }

    @Test
    void noValueExceedsTheTopTick() {
        Random random = new Random(2);
        for (int trial = 0; trial < 500; trial++) {
            double most = trial % 2 == 0 ? 1 + random.nextInt(100) : Math.exp(5 * random.nextGaussian());
            Scale scale = new Scale(Scale.Spacing.LINEAR, DoubleStream.of(0, most));
            scale.endAtTick(3 + trial % 8);
            List<Scale.Tick> ticks = scale.ticks(3 + trial % 8);
            assertThat(Double.parseDouble(ticks.get(ticks.size() - 1).label())).isBetween(most, 2 * most);
            assertThat(ticks).allMatch(tick -> tick.share() >= 0 && tick.share() <= 1);
        }
    }

    @Test
    void aCountOfZeroHasItsOwnPlace() {
        Scale counts = new Scale(Scale.Spacing.COUNTS, DoubleStream.of(0, 1, 150));
        assertThat(counts.ticks(8)).extracting(Scale.Tick::label).containsExactly("0", "10⁰", "10¹", "10²");
        assertThat(counts.ticks(8).get(0).share()).isCloseTo(counts.share(0), within(1e-12));
        assertThat(counts.ticks(8).get(1).share()).isCloseTo(counts.share(1), within(1e-12));
    }

    @Test
    void aSubscriptIsSmallerThanItsLetterAndHangsBelowTheLine() {
        Rectangle2D plain = Glyphs.of('m').outline().getBounds2D();
        Rectangle2D lowered = Glyphs.of('ₘ').outline().getBounds2D();
        assertThat(lowered.getWidth()).isBetween(0.5 * plain.getWidth(), 0.8 * plain.getWidth());
        assertThat(lowered.getMaxY()).isGreaterThan(plain.getMaxY() + 0.1);
    }

    @Test
    void aPdfHasTheNotesButNoTitle(@TempDir Path folder) throws IOException {
        Plot plot = new Plot("x", "y", Plot.Legend.NONE).line("", Pen.FIRST, new double[] {0, 1}, new double[] {1, 2});
        Chart.captioned(plot, "One", "First").write(folder, "one");
        Chart.captioned(plot, "Two").write(folder, "two");
        Chart.captioned(plot, "Two").withNote("A warning").write(folder, "warned");
        assertThat(Files.mismatch(folder.resolve("one.pdf"), folder.resolve("two.pdf")))
                .isNegative();
        assertThat(Files.mismatch(folder.resolve("one.svg"), folder.resolve("two.svg")))
                .isNotNegative();
        assertThat(Files.mismatch(folder.resolve("two.pdf"), folder.resolve("warned.pdf")))
                .isNotNegative();
    }

    @Test
    void aLegendHoldsItsText() {
        Canvas canvas = new Canvas(Theme.HEIGHT);
        new Key(List.of(
                        new Key.Entry("λ, the sequential GEE", Pen.FIRST, true, true),
                        new Key.Entry("certified\n" + "W".repeat(80), Pen.SECOND, true, false)))
                .paintBox(canvas, 10, 20);
        Rectangle2D box = canvas.marks().get(0).shape().getBounds2D();
        assertThat(canvas.marks().subList(2, canvas.marks().size()))
                .hasSize(6)
                .allMatch(mark -> box.createUnion(mark.shape().getBounds2D()).equals(box));
    }
}
