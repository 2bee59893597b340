package org.eeopt.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.eeopt.cli.internal.commands.EeoptCommand;
import org.eeopt.cli.internal.console.Terminal;
import org.eeopt.cluster.Spark.Program;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Submits the finished jar to real Spark processes. */
class ClusterIT {
    private static final String LOCAL = "local[2]";
    private static final int SOLVES_PER_DROP = 5 * 3;

    @TempDir
    Path folder;

    private Spark spark;
    private Path out;

    @BeforeEach
    void prepare() {
        spark = new Spark(folder);
        out = folder.resolve("on spark");
    }

    @AfterEach
    void leaveNoProcess() {
        spark.close();
        assertThat(ProcessHandle.current().descendants()).isEmpty();
    }

    @Test
    void aKilledExecutorLeavesTheSummaryOfAThreadRun() throws Exception {
        int drops = 400;
        Path campaign = campaign(drops);
        String master = spark.master();
        List<Program> workers = List.of(spark.worker(master), spark.worker(master));

        Program driver = spark.submit(master, campaign, out);
        driver.await(() -> records() >= 100);
        ProcessHandle victim = executor(workers.get(0));
        ProcessHandle survivor = executor(workers.get(1));
        Spark.kill(victim);

        assertThat(victim.isAlive()).isFalse();
        assertThat(survivor.isAlive()).isTrue();
        assertThat(records()).isLessThan(drops * SOLVES_PER_DROP);
        driver.assertExit(0);
        assertThat(driver.log()).containsPattern("Lost task .* ExecutorLostFailure");
        assertThat(driver.out()).startsWith("Solves: " + drops * SOLVES_PER_DROP + ". Already done: 0. Failed: 0.");
        assertThat(records()).isEqualTo(drops * SOLVES_PER_DROP);
        assertSummaryOfThreads(campaign);
    }

    @Test
    void channelFilesWithOneBaseNameReachAnExecutor() throws Exception {
        Files.writeString(Files.createDirectory(folder.resolve("low")).resolve("g #1.csv"), "9 1\n2 8\n5 1\n1 7\n");
        Files.writeString(Files.createDirectory(folder.resolve("top")).resolve("g #1.csv"), "9 2\n4 8\n5 3\n2 7\n");
        Path campaign = Files.writeString(folder.resolve("campaign.json"), """
                {"gains": {"file": "low/g #1.csv", "highestGains": "top/g #1.csv"}, "solvers": ["sequential"],
                 "parameters": {"noise": "10 mW", "circuitPower": 1}, "grid": {"maxPower": [0.1, 1]}}
                """);
        String master = spark.master();
        spark.worker(master);
        spark.worker(master);

        Program driver = spark.submit(master, campaign, out);
        driver.assertExit(0);
        assertThat(driver.out()).startsWith("Solves: 4. Already done: 0. Failed: 0.");
        assertSummaryOfThreads(campaign);
    }

    @Test
    void aUsersSolverReachesAnExecutor() throws Exception {
        Path own = folder.resolve("own");
        Path services = Files.createDirectories(own.resolve("META-INF/services"));
        Files.writeString(services.resolve("org.eeopt.core.Solver"), "BestLinkSolver\n");
        String jar = folder.resolve("own.jar").toString();
        tool("javac", "-cp", System.getProperty("eeopt.jar"), "-d", own.toString(), "../examples/BestLinkSolver.java");
        tool("jar", "cf", jar, "-C", own.toString(), ".");
        Path campaign = Files.writeString(folder.resolve("campaign.json"), """
                {"scenario": "rayleigh", "drops": 4, "solvers": ["best-link"]}
                """);
        String master = spark.master();
        spark.worker(master);
        spark.worker(master);

        Program driver = spark.submit(master, campaign, out, "--jars", jar);
        driver.assertExit(0);
        assertThat(driver.out()).startsWith("Solves: 4. Already done: 0. Failed: 0.");
    }

    private static void tool(String name, String... args) {
        ToolProvider tool = ToolProvider.findFirst(name).orElseThrow();
        assertThat(tool.run(System.out, System.err, args)).isZero();
    }

    @Test
    void aStoppedDriverKeepsItsSolvesAndGoesOn() throws Exception {
        Program stopped = spark.submit(LOCAL, campaign(100_000), out);
        stopped.await(() -> records() >= 100);
        stopped.process().destroy();
        stopped.assertExit(128 + 15);
        long kept = records();
        assertThat(stopped.log()).contains("eeopt: warning: interrupted. Solves so far: " + kept + ".");

        int drops = (int) kept / SOLVES_PER_DROP + 200;
        Path campaign = campaign(drops);
        Program resumed = spark.submit(LOCAL, campaign, out);
        resumed.assertExit(0);
        assertThat(resumed.out()).contains("Already done: " + kept + ".");
        assertSummaryOfThreads(campaign);
    }

    @Test
    void aFolderThatTakesNoRecordEndsTheRun() throws Exception {
        onThreads(campaign(1), out);
        Path records = out.resolve("records/0.tsv");
        Files.delete(records);
        Files.createSymbolicLink(records, folder.resolve("unmounted/0.tsv"));

        Program driver = spark.submit(LOCAL, campaign(100_000), out);
        driver.assertExit(1);
        assertThat(driver.log()).containsPattern("eeopt: .*0\\.tsv.*The finished solves are kept");
    }

    @Test
    void badInputIsRefusedBeforeSparkStarts() throws Exception {
        Program driver = spark.submit(LOCAL, campaign(-1), out);
        driver.assertExit(2);
        assertThat(driver.log()).containsPattern("eeopt: .*drops").doesNotContain("SparkContext");
    }

    @Test
    void sparkHidesNoClassOfTheJar() throws IOException {
        Set<String> ours = classes(Path.of(System.getProperty("eeopt.jar")));
        assertThat(ours).contains("org/eeopt/cluster/Main.class");
        try (Stream<Path> listed = Files.list(Path.of(System.getProperty("eeopt.sparkHome"), "jars"))) {
            List<Path> jars =
                    listed.filter(jar -> !jar.endsWith("jspecify.jar")).toList();
            assertThat(jars).isNotEmpty();
            for (Path jar : jars) {
                Set<String> shared = classes(jar);
                shared.retainAll(ours);
                assertThat(shared).as("%s", jar).isEmpty();
            }
        }
    }

    private static Set<String> classes(Path jar) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            return new HashSet<>(zip.stream()
                    .map(ZipEntry::getName)
                    .filter(name -> name.endsWith(".class"))
                    .toList());
        }
    }

    private Path campaign(int drops) throws IOException {
        return Files.writeString(folder.resolve("campaign.json"), """
                {"scenario": "lte", "parameters": {"links": 4}, "objective": "gee", "drops": %s,
                 "grid": {"maxPower": {"from": "-50 dBW", "to": "-10 dBW", "step": "10 dB"}},
                 "solvers": ["certified", "sequential", "full-power"],
                 "limits": {"tolerance": 1e-4, "nodeLimit": 1e6}}
                """.formatted(drops));
    }

    private static ProcessHandle executor(Program worker) {
        List<ProcessHandle> children = worker.process().children().toList();
        assertThat(children).hasSize(1);
        return children.get(0);
    }

    private long records() throws IOException {
        Path file = out.resolve("records/0.tsv");
        return Files.exists(file) ? Files.readAllLines(file).size() : 0;
    }

    private void assertSummaryOfThreads(Path campaign) {
        Path threads = folder.resolve("on threads");
        onThreads(campaign, threads);
        assertThat(out.resolve("summary.csv")).hasSameBinaryContentAs(threads.resolve("summary.csv"));
        assertThat(out.toFile().list())
                .containsExactlyInAnyOrder(threads.toFile().list());
    }

    private static void onThreads(Path campaign, Path target) {
        StringWriter said = new StringWriter();
        Terminal terminal = new Terminal(InputStream.nullInputStream(), new PrintWriter(said), new PrintWriter(said));
        int code = EeoptCommand.run(terminal, "campaign", campaign.toString(), "--out", target.toString());
        assertThat(code).as("%s", said).isZero();
    }
}
