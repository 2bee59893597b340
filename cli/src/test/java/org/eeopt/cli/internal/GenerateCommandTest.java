package org.eeopt.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.eeopt.cli.internal.output.LayoutChart;
import org.eeopt.core.Problem;
import org.eeopt.scenarios.GaussianScenario;
import org.eeopt.scenarios.LteScenario;
import org.eeopt.scenarios.MassiveMimoScenario;
import org.eeopt.scenarios.Position;
import org.eeopt.scenarios.files.ProblemFiles;
import org.eeopt.scenarios.internal.BuiltInScenarios;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GenerateCommandTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"lte", "massive-mimo", "rayleigh", "gaussian", "d2d", "geometric", "cell-free"})
    void solveReadsTheDrops(String scenario) throws IOException {
        String drops =
                Run.of("", "generate " + scenario + " --drops 2 --set links=3").out();
        assertThat(Run.of(drops, "solve - --format json").answers()).hasSize(2).allSatisfy(answer -> {
            assertThat(answer.get("status").asText()).isEqualTo("optimal");
            assertThat(answer.get("powers")).hasSize(3);
        });
    }

    @Test
    void filesHoldTheLibrarysDropsAndAPicture() throws IOException {
        Path drops = folder.resolve("drops.jsonl");
        Path layout = folder.resolve("layout.png");
        Run run = Run.of("", "generate lte --seed 7 --drops 2 --set maxPower=1mW -o " + drops + " --layout " + layout);
        assertThat(run).isEqualTo(new Run(0, "", ""));
        LteScenario scenario = new LteScenario().withMaxPower(1e-3);
        assertThat(Files.readAllLines(drops))
                .containsExactly(ProblemFiles.toJson(scenario.drop(7, 0)), ProblemFiles.toJson(scenario.drop(7, 1)));
        assertThat(ImageIO.read(layout.toFile()).getWidth()).isPositive();
    }

    @ParameterizedTest
    @CsvSource({"d2d,Receivers", "geometric,Receivers", "cell-free,Access points", "lte,Stations"})
    void layoutsNameTheirRadios(String scenario, String radios) throws IOException {
        Path layout = folder.resolve("layout.png");
        assertThat(Run.of("", "generate " + scenario + " --layout " + layout).exitCode())
                .isZero();
        assertThat(ImageIO.read(layout.toFile()).getWidth()).isPositive();
        assertThat(LayoutChart.of(scenario, BuiltInScenarios.named("scenario", scenario), 1, 0))
                .hasValueSatisfying(chart -> assertThat(chart.title()).startsWith(radios));
    }

    @Test
    void campaignWithoutAnObjectiveTakesItsScenarios() throws IOException {
        Campaigns campaigns = new Campaigns(folder);
        campaigns.summary("'scenario': 'gaussian', 'drops': 1, 'solvers': 'full-power'", "out");
        Problem drop = new GaussianScenario().drop(1, 0);
        assertThat(Double.parseDouble(campaigns.rows("out/summary.csv").get(0).get("mean")))
                .isCloseTo(Arrays.stream(drop.network().rates(drop.maxPower())).sum(), withinPercentage(1e-6));
    }

    @Test
    void drawnPositionsAreThoseBehindTheChannels() throws IOException {
        // With one station the fading does not depend on the exponent, so two exponents isolate the distance.
        String command = "generate lte --set stations=0,0 --set referenceDistance=1 --set pathLossExponent=";
        List<Position> users = new LteScenario().userPositions(1, 0);
        for (int k = 0; k < users.size(); k++) {
            String entry = "/channels/re/0/" + k + "/0";
            double flat = Run.of("", command + 0).answers().get(0).at(entry).asDouble();
            double decayed = Run.of("", command + 1).answers().get(0).at(entry).asDouble();
            assertThat(2 * Math.pow(flat / decayed, 2) - 1)
                    .isCloseTo(Math.hypot(users.get(k).x(), users.get(k).y()), withinPercentage(1e-6));
        }
        assertThat(new MassiveMimoScenario().stationPositions()).hasSize(4).contains(new Position(0, 0));
    }

    @Test
    void listShowsChangedValues() {
        assertThat(Run.of("", "generate rayleigh --list --set maxPower=30dBm").out())
                .contains("links=2", "maxPower=1.0");
    }

    @ParameterizedTest
    @CsvSource({
        "ltee,Did you mean lte?",
        "lte --set link=3,Did you mean links?",
        "lte --set links=0,links",
        "lte --set links=1e9,coefficients",
        "lte --drops 0,--drops",
        "lte --drops 2 -o two.json,.jsonl",
        "lte --layout map.gif,.png",
        "rayleigh --layout map.png,no positions",
        "gaussian --layout map.png,no positions"
    })
    void badInputGetsOneMessage(String arguments, String message) {
        Run run = Run.of("", "generate " + arguments);
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).hasLineCount(1).contains(message);
    }
}
