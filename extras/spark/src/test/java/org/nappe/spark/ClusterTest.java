package org.nappe.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class ClusterTest {
    private static final List<String> FILES =
            List.of("hindcast.csv", "scores.csv", "ranks.csv", "tests.csv", "failures.csv");

    /**
     * A stranger's model. While the gate is shut it waits, and leaves its process's id, so that a worker can be lost in
     * mid-task.
     */
    private static final String PLUGIN = """
        import java.nio.file.*;
        import org.nappe.api.*;
        import org.nappe.api.model.*;
        public class Gated implements Trainer, Model {
            public String id() { return "gated"; }
            public String summary() { return "A little above the origin."; }
            public Model train(Training training) {
                try {
                    for (Path gate = Path.of("%s"); Files.exists(gate.resolve("shut")); Thread.sleep(50)) {
                        Files.writeString(gate.resolve("pid" + ProcessHandle.current().pid()), "");
                    }
                } catch (Exception failure) { throw new IllegalStateException(failure); }
                return this;
            }
            public Model restore(State state) { return this; }
            public Predictor on(org.nappe.api.series.Station s) { return (t, lead) -> Prediction.of(lead, h -> s.target().value(t) + 0.01); }
            public State state() { return State.builder().build(); }
        }""";

    @TempDir
    Path folder;

    @Test
    void aClusterThatLosesAWorkerGivesTheLocalResults() throws Exception {
        Path gate = Files.createDirectories(folder.resolve("gate"));
        writeStudy(gate);
        try (Standalone cluster = new Standalone(folder.resolve("spark"), 2)) {
            assertThat(cluster.start("local", Submit.class.getName(), arguments("local"))
                            .waitFor())
                    .as(() -> cluster.log("local"))
                    .isZero();

            Files.createFile(gate.resolve("shut"));
            Process driver =
                    cluster.start("driver", Submit.class.getName(), arguments("remote", "--spark", cluster.master));
            Standalone.await(() -> gate.toFile().list().length == 3 || !driver.isAlive());
            assertThat(driver.isAlive()).as(() -> cluster.log("driver")).isTrue();
            assertThat(cluster.listeners()).isNotEmpty().allMatch(address -> address.endsWith("0100007F"));
            Standalone.kill(cluster.workers.get(0));
            Files.delete(gate.resolve("shut"));
            assertThat(driver.waitFor()).as(() -> cluster.log("driver")).isZero();
            assertThat(cluster.log("driver")).contains("Lost executor");

            Process submitted = cluster.start(
                    "submit",
                    "org.apache.spark.deploy.SparkSubmit",
                    Stream.concat(
                                    Stream.of(
                                            "--master",
                                            cluster.master,
                                            Standalone.BUILT
                                                    .resolve("nappe-spark.jar")
                                                    .toString()),
                                    Stream.of(arguments("submitted")))
                            .toArray(String[]::new));
            assertThat(submitted.waitFor()).as(() -> cluster.log("submit")).isZero();
            assertThat(cluster.log("master").split("Registered app", -1)).hasSize(3);
        }
        assertThat(Files.readAllLines(folder.resolve("local/ranks.csv"))).hasSize(4);
        for (String results : List.of("remote", "submitted")) {
            FILES.forEach(name -> assertThat(folder.resolve(results).resolve(name))
                    .hasSameBinaryContentAs(folder.resolve("local").resolve(name)));
        }
    }

    private String[] arguments(String out, String... more) {
        return Stream.concat(
                        Stream.of(
                                "run",
                                folder.resolve("study.toml").toString(),
                                "--plugins",
                                folder.resolve("gated.jar").toString(),
                                "--out",
                                folder.resolve(out).toString()),
                        Stream.of(more))
                .toArray(String[]::new);
    }

    private void writeStudy(Path gate) throws IOException {
        Path classes = Files.createDirectories(folder.resolve("classes"));
        Files.writeString(
                Files.createDirectories(classes.resolve("META-INF/services")).resolve("org.nappe.api.model.Trainer"),
                "Gated");
        Path source = Files.writeString(folder.resolve("Gated.java"), PLUGIN.formatted(gate));
        assertThat(ToolProvider.findFirst("javac")
                        .orElseThrow()
                        .run(
                                System.out,
                                System.err,
                                "-proc:none",
                                "-cp",
                                Standalone.BUILT.resolve("nappe-spark.jar").toString(),
                                "-d",
                                classes.toString(),
                                source.toString()))
                .isZero();
        assertThat(ToolProvider.findFirst("jar")
                        .orElseThrow()
                        .run(
                                System.out,
                                System.err,
                                "cf",
                                folder.resolve("gated.jar").toString(),
                                "-C",
                                classes.toString(),
                                "."))
                .isZero();

        Random random = new Random(1);
        List<String> lines = new ArrayList<>(List.of("station,date,level,rain"));
        for (int well = 0; well < 6; well++) {
            double store = 0;
            for (int week = 0; week < 400; week++) {
                double rain = Math.rint(15 * random.nextExponential());
                store = 0.9 * store + 0.01 * rain + 0.02 * random.nextGaussian();
                lines.add("synthetic" + well + "," + LocalDate.of(2010, 1, 3).plusWeeks(week) + "," + (50 + store) + ","
                        + rain);
            }
        }
        Files.write(folder.resolve("wells.csv"), lines);
        Files.writeString(folder.resolve("study.toml"), """
        command = "compare"
        files = "wells.csv"
        target = "level"
        lead = 2
        model = "mlp,gated"
        variant.pooled = { model = "linear", pooling = "global" }
        """);
    }
}
