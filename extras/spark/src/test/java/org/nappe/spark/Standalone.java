package org.nappe.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** A real Spark master and its workers, started from Maven's jars, with every listener on 127.0.0.1. */
final class Standalone implements AutoCloseable {
    static final Path BUILT = Path.of(System.getProperty("nappe.built"));
    private static final String HOST = "127.0.0.1";

    final String master;
    final List<Process> workers = new ArrayList<>();
    private final List<Process> started = new ArrayList<>();
    private final Path home;

    Standalone(Path home, int workerCount) throws Exception {
        this.home = Files.createDirectories(home);
        Files.createSymbolicLink(home.resolve("jars"), BUILT.resolve("spark"));
        Files.createFile(home.resolve("RELEASE"));
        int port = freePort();
        master = "spark://" + HOST + ":" + port;
        start(
                "master",
                "org.apache.spark.deploy.master.Master",
                "--host",
                HOST,
                "--port",
                String.valueOf(port),
                "--webui-port",
                String.valueOf(freePort()));
        await(() -> log("master").contains("ALIVE"));
        for (int i = 0; i < workerCount; i++) {
            String name = "worker" + i;
            workers.add(start(
                    name,
                    "org.apache.spark.deploy.worker.Worker",
                    "--host",
                    HOST,
                    "--webui-port",
                    String.valueOf(freePort()),
                    "--cores",
                    "1",
                    "--memory",
                    "1g",
                    "--work-dir",
                    home.resolve(name).toString(),
                    master));
        }
        await(() -> log("master").split("Registering worker", -1).length > workerCount);
    }

    /** Starts a class with Spark's jars and Nappe's on the path. */
    Process start(String name, String main, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx1g",
                "-XX:+UseSerialGC",
                "--add-modules=jdk.incubator.vector",
                "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED",
                "--add-opens=java.base/java.nio=ALL-UNNAMED",
                "--add-opens=java.base/java.lang.invoke=ALL-UNNAMED",
                "-Djava.net.preferIPv4Stack=true",
                "-Dspark.master.rest.enabled=false",
                "-Dspark.driver.host=" + HOST,
                "-cp",
                home.resolve("jars") + "/*"
                        + (main.startsWith("org.nappe") ? File.pathSeparator + BUILT.resolve("nappe-spark.jar") : ""),
                main));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(home.toFile())
                .redirectErrorStream(true)
                .redirectOutput(home.resolve(name + ".log").toFile());
        builder.environment()
                .putAll(Map.of(
                        "SPARK_HOME",
                        home.toString(),
                        "SPARK_SCALA_VERSION",
                        "2.13",
                        "SPARK_LOCAL_IP",
                        HOST,
                        "SPARK_LOCAL_HOSTNAME",
                        HOST,
                        "SPARK_LOCAL_DIRS",
                        home.toString()));
        Process process = builder.start();
        started.add(process);
        return process;
    }

    String log(String name) {
        try {
            return Files.readString(home.resolve(name + ".log"), StandardCharsets.ISO_8859_1);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** The addresses that the cluster's processes listen on, in the hexadecimal of Linux's tables. */
    Set<String> listeners() throws IOException {
        Set<String> sockets = new HashSet<>();
        for (ProcessHandle process :
                started.stream().flatMap(Standalone::family).toList()) {
            for (File open :
                    Objects.requireNonNullElse(new File("/proc/" + process.pid() + "/fd").listFiles(), new File[0])) {
                try {
                    sockets.add(Files.readSymbolicLink(open.toPath()).toString());
                } catch (NoSuchFileException closedMeanwhile) {
                    // It listens no more.
                }
            }
        }
        Set<String> addresses = new TreeSet<>();
        for (Path table : Stream.of("tcp", "tcp6")
                .map(name -> Path.of("/proc/net", name))
                .filter(Files::exists)
                .toList()) {
            Files.readAllLines(table).stream()
                    .map(line -> line.strip().split(" +"))
                    .filter(row -> row[3].equals("0A") && sockets.contains("socket:[" + row[9] + "]"))
                    .forEach(row -> addresses.add(row[1].split(":")[0]));
        }
        return addresses;
    }

    static void kill(Process process) {
        List<ProcessHandle> all = family(process).toList();
        all.forEach(ProcessHandle::destroyForcibly);
        process.onExit().join();
    }

    static void await(BooleanSupplier condition) throws InterruptedException {
        for (int waited = 0; !condition.getAsBoolean(); waited++) {
            assertThat(waited).as("tenths of a second waited").isLessThan(3000);
            Thread.sleep(100);
        }
    }

    @Override
    public void close() {
        started.forEach(Standalone::kill);
    }

    private static Stream<ProcessHandle> family(Process process) {
        return Stream.concat(Stream.of(process.toHandle()), process.descendants());
    }

    private static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getByName(HOST))) {
            return socket.getLocalPort();
        }
    }
}
