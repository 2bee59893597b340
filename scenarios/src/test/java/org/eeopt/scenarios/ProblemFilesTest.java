package org.eeopt.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.eeopt.core.Constraint;
import org.eeopt.core.ConstraintFunction;
import org.eeopt.core.ErgodicNetwork;
import org.eeopt.core.LmmseNetwork;
import org.eeopt.core.Network;
import org.eeopt.core.Objective;
import org.eeopt.core.PowerModel;
import org.eeopt.core.Problem;
import org.eeopt.core.ScalarNetwork;
import org.eeopt.files.internal.json.ProblemReader;
import org.eeopt.scenarios.files.ProblemFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProblemFilesTest {
    private static final ScalarNetwork SCALAR = ScalarNetwork.of(new double[][] {{4, 1}, {2, 8}}, 0.5);

    @TempDir
    Path folder;

    private static List<Problem> problems() {
        Problem lte = new LteScenario().withLinks(3).drop(1, 0);
        LmmseNetwork lmmse = (LmmseNetwork) lte.network();
        LmmseNetwork selfish = lmmse.withSelfChannels(lmmse.channel(0, 1), lmmse.channel(1, 2), lmmse.channel(2, 0));
        LmmseNetwork other =
                (LmmseNetwork) new LteScenario().withLinks(3).drop(1, 1).network();
        Problem sumRate = Problem.maximize(Objective.sumRate()).over(SCALAR).withMaxPower(1);
        return List.of(
                lte,
                lte.withNetwork(selfish),
                lte.withNetwork(ErgodicNetwork.of(List.of(lmmse, other))).withObjective(Objective.wsee(1, 2, 0)),
                lte.withNetwork(ErgodicNetwork.of(List.of(selfish, other))).withObjective(Objective.wpee(0.1)),
                lte.withNetwork(ErgodicNetwork.of(List.of(selfish))),
                lte.withPowerModel(PowerModel.powerLaw(
                        PowerModel.affine(3, 0.1), new double[] {0.01}, new double[] {0.5, 1, 1.7})),
                lte.withPowerModel(PowerModel.table(new double[] {0, 1e-3, 7}, new double[] {0.1, 1.0 / 3, 9})),
                sumRate.withNetwork(ErgodicNetwork.of(List.of(SCALAR, SCALAR.withSelfInterference(0.1, 0.3)))),
                sumRate.withNetwork(ErgodicNetwork.of(List.of(SCALAR.withSelfInterference(0.1)))),
                sumRate.withObjective(Objective.minPower())
                        .subjectTo(
                                Constraint.minRate(0, 1.0 / 3),
                                Constraint.minRate(2),
                                Constraint.minSumRate(Math.E),
                                Constraint.totalPower(1e-4),
                                Constraint.interference(new double[] {0.3, 2}, 1e-7)),
                new LteScenario().withLinks(1).withReceiveAntennas(1).drop(1, 1),
                new MassiveMimoScenario()
                        .drop(1, 2)
                        .withObjective(Objective.wmee(1.0 / 3, 2))
                        .withMaxPower(0.1, 0.7)
                        .withPowerModel(PowerModel.affine(new double[] {0, 3}, new double[] {1e-3, Math.PI})),
                Problem.maximize(Objective.sumRate(0, 2))
                        .over(ScalarNetwork.of(new double[][] {{1, 0}, {1e-300, 3}}, 0.1, 0.2))
                        .withMaxPower(0, 1));
    }

    @Test
    void oneProblemReadsBackExactly() throws IOException {
        for (Problem problem : problems()) {
            Path file = folder.resolve("problem.json");
            ProblemFiles.write(file, problem);
            assertSame(ProblemFiles.read(file), problem);
        }
    }

    @Test
    void batchReadsBackExactlyAndInOrder() throws IOException {
        Path file = folder.resolve("BATCH.JSONL");
        ProblemFiles.writeAll(file, problems());
        try (ProblemReader reader = ProblemReader.open(file)) {
            for (Problem problem : problems()) {
                assertSame(reader.next().orElseThrow().problem(), problem);
            }
            assertThat(reader.next()).isEmpty();
        }
        assertThatThrownBy(() -> ProblemFiles.read(file)).hasMessageContaining("holds several problems");
    }

    @Test
    void failedWriteKeepsTheOldFile() throws IOException {
        Path file = Files.writeString(folder.resolve("old.json"), "old");
        Problem own = problems().get(0).withPowerModel((link, power) -> 1 + power * power);
        assertThatThrownBy(() -> ProblemFiles.write(file, own)).hasMessageStartingWith("powerModel:");
        assertThatThrownBy(() -> ProblemFiles.writeAll(file, problems())).hasMessageContaining("need a .jsonl file");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("old.json");
    }

    @Test
    void whatAFileCannotHoldIsRefusedByName() {
        Problem problem = Problem.maximize(Objective.sumRate()).over(SCALAR).withMaxPower(1);
        Constraint custom = Constraint.custom("mine", ConstraintFunction.of(p -> p[0], p -> p[1]));
        assertThatThrownBy(() -> ProblemFiles.toJson(problem.subjectTo(Constraint.totalPower(1), custom)))
                .hasMessageStartingWith("constraints[1]: \"mine\" is Java code");
        Network own = (Network) Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {Network.class},
                (proxy, method, arguments) -> method.invoke(SCALAR, arguments));
        assertThatThrownBy(() -> ProblemFiles.toJson(problem.withNetwork(own)))
                .hasMessageStartingWith("network: is Java code");
        Network noisier = ErgodicNetwork.of(List.of(SCALAR, ScalarNetwork.of(new double[][] {{4, 1}, {2, 8}}, 2)));
        assertThatThrownBy(() -> ProblemFiles.toJson(problem.withNetwork(noisier)))
                .hasMessageContaining("share their noise");
    }

    private static void assertSame(Problem read, Problem written) {
        double[] powers = new Random(1).doubles(written.links(), 0, 0.01).toArray();
        assertThat(read.value(powers)).isEqualTo(written.value(powers));
        assertThat(read.network().rates(powers)).isEqualTo(written.network().rates(powers));
        assertThat(read.violations(powers)).isEqualTo(written.violations(powers));
        assertThat(read.maxPower()).isEqualTo(written.maxPower());
        assertThat(ProblemFiles.toJson(read)).isEqualTo(ProblemFiles.toJson(written));
    }
}
