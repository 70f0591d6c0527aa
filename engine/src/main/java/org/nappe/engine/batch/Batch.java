package org.nappe.engine.batch;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.nappe.api.State;
import org.nappe.engine.storage.Folders;
import org.nappe.engine.storage.Lazy;
import org.nappe.engine.storage.StateBytes;
import org.nappe.engine.tasks.Progress;
import org.nappe.engine.tasks.Workbench;

/**
 * Runs tasks, and keeps each result in a folder under a hash of all that it depends on. So a run that was killed goes
 * on where it stopped, and a change to data, settings or code is never answered from an old result.
 */
public final class Batch {
    private static final String SUFFIX = ".result";

    private final Path folder;
    private final Worker worker;
    private final Optional<Cluster> cluster;
    private final Workbench bench;
    private final Set<Path> used = new HashSet<>();
    private int reused;

    /** A batch that works on the bench's threads, unless there is a cluster. */
    public Batch(Path folder, Worker worker, Optional<Cluster> cluster, Workbench bench) {
        this.folder = folder;
        this.worker = worker;
        this.cluster = cluster;
        this.bench = bench;
    }

    /** Performs the tasks that have no result yet. One that fails does not stop the others. */
    public List<Done> run(String stage, List<Task> tasks) {
        List<Path> files =
                bench.parallel(tasks.size(), i -> folder.resolve(tasks.get(i).key(bench) + SUFFIX));
        used.addAll(files);
        AtomicReferenceArray<Done> ended = new AtomicReferenceArray<>(tasks.size());
        List<Optional<Done>> kept = bench.parallel(files.size(), i -> find(files.get(i)));
        IntStream.range(0, kept.size()).forEach(i -> kept.get(i).ifPresent(done -> ended.set(i, done)));
        List<Integer> open = IntStream.range(0, kept.size())
                .filter(i -> kept.get(i).isEmpty())
                .boxed()
                .toList();
        reused += tasks.size() - open.size();

        long start = System.nanoTime();
        AtomicInteger count = new AtomicInteger();
        ObjIntConsumer<byte[]> finished = (result, place) -> {
            int index = open.get(place);
            ended.set(index, keep(files.get(index), result));
            int done = count.incrementAndGet();
            bench.report(
                    stage,
                    tasks.size() - open.size() + done,
                    tasks.size(),
                    Duration.ofNanos((System.nanoTime() - start) / done * (open.size() - done)));
        };
        if (!open.isEmpty()) {
            bench.report(stage, tasks.size() - open.size(), tasks.size());
            List<Task> left = Lazy.map(open, tasks::get);
            cluster.ifPresentOrElse(
                    machines -> machines.run(Lazy.map(left, task -> task.parcel(bench)), finished),
                    () -> runHere(left, finished));
        }
        return IntStream.range(0, tasks.size()).mapToObj(ended::get).toList();
    }

    /** How many results were there already. */
    public int reused() {
        return reused;
    }

    /** Deletes what earlier runs left, and this one had no use for. */
    public void prune() throws IOException {
        for (Path file : Files.isDirectory(folder) ? Folders.files(folder) : List.<Path>of()) {
            if (!used.contains(file)
                    && (file.toString().endsWith(SUFFIX) || file.toString().endsWith(".part"))) {
                Files.deleteIfExists(file);
            }
        }
    }

    /** Each task has threads of its own, so that no more are under way, and in memory, than there are threads. */
    private void runHere(List<Task> tasks, ObjIntConsumer<byte[]> finished) {
        int threads = Math.max(1, bench.threads() / tasks.size());
        ExecutorService lanes = Executors.newFixedThreadPool(Math.min(bench.threads(), tasks.size()));
        try {
            List<Future<?>> started = IntStream.range(0, tasks.size())
                    .<Future<?>>mapToObj(i -> lanes.submit(() -> {
                        Task task = tasks.get(i);
                        try (Workbench own = new Workbench(
                                bench.catalog(), bench.options(), bench.seed(), threads, Progress.SILENT)) {
                            finished.accept(
                                    Worker.attempt(() -> worker.perform(
                                            task.settings(),
                                            task.stations(),
                                            Lazy.map(task.uses(), Done::result),
                                            own)),
                                    i);
                        }
                    }))
                    .toList();
            for (Future<?> one : started) {
                one.get();
            }
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("The run was interrupted", stopped);
        } catch (ExecutionException failed) {
            if (failed.getCause() instanceof Error error) {
                throw error;
            }
            throw failed.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(failed);
        } finally {
            lanes.shutdownNow();
        }
    }

    private static Optional<Done> find(Path file) {
        try {
            byte[] bytes = Files.isRegularFile(file) ? Files.readAllBytes(file) : new byte[0];
            return StateBytes.isWhole(bytes) ? Optional.of(describe(file, StateBytes.read(bytes))) : Optional.empty();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static Done keep(Path file, byte[] result) {
        State outcome = StateBytes.read(result);
        try {
            if (outcome.number("final") != 0) {
                Folders.write(file, result);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return describe(file, outcome);
    }

    private static Done describe(Path file, State outcome) {
        return new Done(file, outcome.text("failure"), outcome.number("seconds"));
    }
}
