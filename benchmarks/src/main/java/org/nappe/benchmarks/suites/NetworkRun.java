package org.nappe.benchmarks.suites;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.nappe.api.model.Model;
import org.nappe.api.model.Trainer;
import org.nappe.api.series.Feature;
import org.nappe.api.series.Role;
import org.nappe.api.series.Series;
import org.nappe.api.series.Step;
import org.nappe.api.series.TimeGrid;
import org.nappe.engine.features.GridStation;
import org.nappe.engine.models.Entrant;
import org.nappe.engine.models.Variant;
import org.nappe.engine.plugins.Catalog;
import org.nappe.engine.plugins.PluginOptions;
import org.nappe.engine.pooling.Seat;
import org.nappe.engine.tasks.Progress;
import org.nappe.engine.tasks.Workbench;

/**
 * Fits and forecasts a synthetic network in a JVM of its own. Prints the seconds, and the mean of the last forecasts.
 */
public final class NetworkRun {
    private static final int DAYS = 2221;
    private static final int LEAD = 93;

    private NetworkRun() {}

    /** Takes the model, "local" or "global", and the number of wells. */
    public static void main(String[] args) {
        String id = args[0];
        List<GridStation> wells = IntStream.range(0, Integer.parseInt(args[2]))
                .mapToObj(NetworkRun::well)
                .toList();
        Map<String, String> options = Map.of(
                id + ".strategy",
                "recursive",
                id + ".order",
                "100",
                id + ".window",
                "100",
                id + ".memory",
                "false",
                "linear.penalty",
                "0",
                "boosting.rows",
                "20000");
        long start = System.nanoTime();
        Catalog catalog = Catalog.installed();
        try (Workbench bench = new Workbench(
                catalog,
                new PluginOptions(options, catalog),
                1,
                Runtime.getRuntime().availableProcessors(),
                Progress.SILENT)) {
            Entrant local = Entrant.of(catalog.require(Trainer.class, id), Variant.of(id));
            Entrant entrant = args[1].equals("local") ? local : pooled(local, wells, bench);
            List<Double> last = bench.parallel(wells.size(), i -> {
                GridStation well = wells.get(i).fresh();
                return entrant.fit(well, LEAD, Entrant.WHOLE, bench)
                        .on(well)
                        .predict(DAYS - 1, LEAD)
                        .value(LEAD);
            });
            System.out.println((double) (System.nanoTime() - start) / 1e9 + " "
                    + last.stream().mapToDouble(value -> value).average().orElseThrow());
        }
    }

    /** Writes the level, the rain and the PET of each well as big-endian doubles. */
    static void write(Path file, int wells) throws IOException {
        try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            for (int index = 0; index < wells; index++) {
                GridStation well = well(index);
                for (Series series : List.of(
                        well.target(), well.inputs().get(0), well.inputs().get(1))) {
                    for (double value : series.values()) {
                        out.writeDouble(value);
                    }
                }
            }
        }
    }

    private static Entrant pooled(Entrant entrant, List<GridStation> wells, Workbench bench) {
        List<String> features =
                wells.get(0).fresh().features().stream().map(Feature::name).toList();
        Model model =
                entrant.pool(wells, features, Collections.nCopies(wells.size(), Map.of()), LEAD, Entrant.WHOLE, bench);
        return entrant.seated(new Seat(0, features, Map.of(), List.of(), task -> model));
    }

    private static GridStation well(int index) {
        SplittableRandom random = new SplittableRandom(index);
        double kept = random.nextDouble(0.95, 0.995);
        double[][] values = new double[3][DAYS];
        double store = 0;
        for (int t = 0; t < DAYS; t++) {
            values[1][t] = random.nextDouble() < 0.4 ? 5 * random.nextExponential() : 0;
            values[2][t] = (2 - 1.5 * Math.cos(2 * Math.PI * t / 365.25)) * random.nextDouble(0.7, 1.3);
            store = kept * store + 0.005 * (values[1][t] - values[2][t]) + 0.01 * random.nextGaussian();
            values[0][t] = 100 + store;
        }
        return new GridStation(
                "synthetic " + index,
                new TimeGrid(Step.DAY, LocalDate.of(2015, 1, 1).atStartOfDay(), DAYS),
                new Series("level", Role.LEVEL, values[0]),
                List.of(new Series("rain", Role.RAIN, values[1]), new Series("pet", Role.PET, values[2])),
                Map.of());
    }
}
