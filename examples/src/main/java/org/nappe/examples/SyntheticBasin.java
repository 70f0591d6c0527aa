package org.nappe.examples;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** Invents a river and a network of wells, under the weather of the synthetic well. */
public final class SyntheticBasin {
    private static final String NOTICE =
            "# Synthetic data, written by SyntheticBasin.java. No real place was measured.";
    private static final int WELLS = 6;
    private static final int WARM_UP_DAYS = 1461;

    private final Random random = new Random(2025);
    private final List<String> flows = new ArrayList<>(List.of(NOTICE, "date,flow_m3s"));
    private final List<String> levels = new ArrayList<>(List.of(NOTICE, "station,date,level_m"));
    private final double[] aquifers = new double[WELLS];
    private double soil = 80;
    private double quick;
    private double slow = 40;

    private SyntheticBasin() {}

    /** Takes the examples' folder, reads well/weather.csv, and writes river/flow.csv and network/levels.csv. */
    public static void main(String[] args) throws IOException {
        SyntheticBasin basin = new SyntheticBasin();
        List<String> weather = Files.readAllLines(Path.of(args[0], "well", "weather.csv"));
        for (int day = 2; day < weather.size(); day++) {
            basin.live(weather.get(day).split(",", -1), day > WARM_UP_DAYS + 1);
        }
        Files.writeString(
                Files.createDirectories(Path.of(args[0], "river")).resolve("flow.csv"),
                String.join("\n", basin.flows) + "\n");
        Files.writeString(
                Files.createDirectories(Path.of(args[0], "network")).resolve("levels.csv"),
                String.join("\n", basin.levels) + "\n");
    }

    private void live(String[] weather, boolean measured) {
        double rain = Double.parseDouble(weather[1]);
        double excess = rain * StrictMath.pow(Math.min(1, soil / 120), 3);
        soil += rain - excess - Double.parseDouble(weather[2]) * Math.min(1, soil / 70);
        double flow = 4 * (quick / 3 + slow / 60) * StrictMath.exp(0.03 * random.nextGaussian());
        quick += 0.5 * excess - quick / 3;
        slow += 0.5 * excess - slow / 60;
        if (measured) {
            flows.add(String.format(Locale.ROOT, "%s,%.2f", weather[0], flow));
        }
        for (int well = 0; well < WELLS; well++) {
            aquifers[well] += excess - aquifers[well] / (20 << (well / 2)) + 0.5 * random.nextGaussian();
            if (measured && LocalDate.parse(weather[0]).getDayOfWeek() == DayOfWeek.SATURDAY) {
                levels.add(String.format(
                        Locale.ROOT,
                        "S%d,%s,%.2f",
                        well + 1,
                        weather[0],
                        30 + 7 * well + 0.01 * (1 + well % 2) * aquifers[well]));
            }
        }
    }
}
