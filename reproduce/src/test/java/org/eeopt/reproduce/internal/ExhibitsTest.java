package org.eeopt.reproduce.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eeopt.campaigns.internal.ParallelRunner;
import org.eeopt.campaigns.internal.Progress;
import org.eeopt.campaigns.internal.Table;
import org.eeopt.core.Problem;
import org.eeopt.reproduce.internal.exhibits.BoundsTrace;
import org.eeopt.reproduce.internal.exhibits.BrbBoundsFigure;
import org.eeopt.reproduce.internal.exhibits.CoupledDrop;
import org.eeopt.reproduce.internal.exhibits.Exhibit;
import org.eeopt.reproduce.internal.exhibits.GeeFigure;
import org.eeopt.reproduce.internal.exhibits.ParetoRegionFigure;
import org.eeopt.reproduce.internal.exhibits.ParetoSurfaceFigure;
import org.eeopt.reproduce.internal.exhibits.PowerSweep;
import org.eeopt.reproduce.internal.setup.Setup;
import org.eeopt.reproduce.internal.setup.SolverSetting;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExhibitsTest {
    private final PrintWriter silent = new PrintWriter(Writer.nullWriter());
    private final Setup setup = Setup.of(1, 2, new ParallelRunner(2, new Progress(silent, false)));

    @Test
    void noGridPointLiesBeyondTheBoundary() {
        Table data = new ParetoRegionFigure().compute(setup);
        Table grid = data.where("series", "grid");
        Table boundary = data.where("series", "boundary");
        assertThat(grid.size()).isEqualTo(40_000);
        assertThat(boundary.size()).isEqualTo(200);
        double[] x = grid.numbers("ee1");
        double[] y = grid.numbers("ee2");
        double[] edgeX = boundary.numbers("ee1");
        double[] edgeY = boundary.numbers("ee2");
        for (int b = 0; b < boundary.size(); b++) {
            double beyondX = edgeX[b] * (1 + 2 * Setup.TOLERANCE);
            double beyondY = edgeY[b] * (1 + 2 * Setup.TOLERANCE);
            assertThat(IntStream.range(0, x.length).filter(i -> x[i] > beyondX && y[i] > beyondY))
                    .isEmpty();
        }
    }

    @Test
    void bothUsersTransmitAtAGridsBestPointInTheDropOfFigureOne() {
        Table grid = new ParetoRegionFigure().compute(setup).where("series", "grid");
        Problem problem = CoupledDrop.find(setup, 2).problem();
        double[] first = grid.numbers("p1");
        double[] second = grid.numbers("p2");
        double[] best = IntStream.range(0, first.length)
                .mapToObj(i -> new double[] {first[i], second[i]})
                .max(Comparator.comparingDouble(problem::value))
                .orElseThrow();
        assertThat(Math.min(best[0], best[1])).isPositive();
    }

    @Test
    void noPointOfFigureTwoReachesTheMidpointOfItsWitness() {
        Table data = new ParetoSurfaceFigure().compute(setup);
        double[] reach = new double[data.size()];
        Arrays.fill(reach, Double.POSITIVE_INFINITY);
        for (String axis : List.of("ee1", "ee2", "ee3")) {
            double midpoint = data.where("witness", "midpoint").number("witness_" + axis);
            double[] ends = data.where("witness", "end").numbers("witness_" + axis);
            assertThat(midpoint).isCloseTo((ends[0] + ends[1]) / 2, within(1e-6 * midpoint));
            double[] own = data.numbers(axis);
            Arrays.setAll(reach, i -> Math.min(reach[i], own[i] / midpoint));
        }
        assertThat(Arrays.stream(reach).max().orElseThrow()).isBetween(0.5, 0.999);
    }

    @Test
    void aSweepIsSharedOnlyByEqualSetups() {
        GeeFigure figure = new GeeFigure(5, 2);
        PowerSweep first = figure.sweep(setup);
        assertThat(figure.sweep(setup.forVerdicts())).isSameAs(first);
        assertThat(Stream.of(
                                setup.withSeed(2),
                                setup.withDrops(1),
                                setup.withNodeLimit(5),
                                setup.with(SolverSetting.TOLERANCE, 0.1),
                                setup.withMassiveMimo(setup.massiveMimo().withAmplifierInefficiency(2)))
                        .map(figure::sweep))
                .noneMatch(other -> other == first);
    }

    @Test
    void brbsBoundsEncloseTheOptimumOfAGridAndClose() {
        Problem problem = setup.shownMassiveMimoDrop(2);
        double limit = problem.maxPower()[0];
        double best = 0;
        for (int i = 0; i <= 500; i++) {
            for (int j = 0; j <= 500; j++) {
                double[] powers = {limit * Math.pow(i / 500.0, 3), limit * Math.pow(j / 500.0, 3)};
                best = Math.max(best, problem.value(powers));
            }
        }
        Table data = new BrbBoundsFigure(3, 2).compute(setup);
        double[] lower = data.numbers("gee_lower");
        double[] upper = data.numbers("gee_upper");
        for (int i = 0; i < data.size(); i++) {
            assertThat(best).isBetween(lower[i] * (1 - 1e-4), upper[i]);
        }
        assertThat(upper[data.size() - 1] - lower[data.size() - 1]).isLessThan(1.01 * Setup.BRB_TOLERANCE * best);
    }

    @Test
    void geeBoundsTakeTheWorseConsumedPowerForEitherSign() {
        BoundsTrace.Step straddling = new BoundsTrace.Step(1, -4, 8);
        assertThat(straddling.geeLower(10, 2, 4)).isEqualTo(8);
        assertThat(straddling.geeUpper(10, 2, 4)).isEqualTo(14);
        assertThat(new BoundsTrace.Step(1, 4, 8).geeLower(10, 2, 4)).isEqualTo(11);
        assertThat(new BoundsTrace.Step(1, -8, -4).geeUpper(10, 2, 4)).isEqualTo(9);
    }

    @Test
    void aLongTraceIsThinnedAndKeepsItsEnds() {
        BoundsTrace trace = new BoundsTrace();
        IntStream.rangeClosed(1, 1_000_000).forEach(i -> trace.onIteration(i, 0, 1));
        assertThat(trace.steps())
                .hasSizeLessThan(1100)
                .extracting(BoundsTrace.Step::iteration)
                .startsWith(1L, 2L, 3L)
                .endsWith(1_000_000L);
    }

    @Test
    void aLimitShowsInTheDataOnTheConsoleAndOnTheChart(@TempDir Path folder) throws IOException {
        Setup starved = new Setup(1, 2, setup.runner(), setup.lte(), setup.massiveMimo(), 2);
        for (Exhibit exhibit : List.of(new BrbBoundsFigure(4, 3), new GeeFigure(7, 8))) {
            StringWriter err = new StringWriter();
            assertThat(new Reproduction(starved, folder, silent, new PrintWriter(err)).run(List.of(exhibit)))
                    .isTrue();
            Table data = Table.read(folder.resolve(exhibit.name() + ".csv"));
            assertThat(Exhibit.unfinished(data)).isPositive();
            String warning = "Solves that hit a limit or failed, and are included: " + Exhibit.unfinished(data);
            assertThat(err.toString()).contains(warning);
            assertThat(Reproduction.chart(exhibit, data).orElseThrow().notes()).contains(warning);
        }
    }
}
