package org.nappe.examples;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Random;

/**
 * Invents the weather of a temperate place, and a well that answers to it through a soil and two aquifer stores.
 * {@link Random} and {@link StrictMath} are specified to the bit, so every JDK writes the same files.
 */
public final class SyntheticWell {
    private static final String NOTICE =
            "# Synthetic data, written by SyntheticWell.java. No real place was measured.\n";
    private static final LocalDate WEATHER_FROM = LocalDate.of(2008, 1, 1);
    private static final LocalDate HEADS_FROM = LocalDate.of(2011, 1, 1);
    private static final LocalDate END = LocalDate.of(2024, 6, 15);
    private static final double SOIL_MM = 110;

    private final Random random = new Random(2024);
    private final StringBuilder weather = new StringBuilder(NOTICE + "date,rain_mm,pet_mm,temp_c\n");
    private final StringBuilder heads = new StringBuilder(NOTICE + "date,head_m\n");
    private boolean wet;
    private double warmth;
    private double soil = SOIL_MM;
    private double unsaturated = 10;
    private double aquifer = 80;
    private double disturbance;

    private SyntheticWell() {}

    /** Writes weather.csv and heads.csv into the folder given. */
    public static void main(String[] args) throws IOException {
        SyntheticWell well = new SyntheticWell();
        WEATHER_FROM.datesUntil(END.plusDays(1)).forEach(well::live);
        Files.writeString(Path.of(args[0], "weather.csv"), well.weather);
        Files.writeString(Path.of(args[0], "heads.csv"), well.heads);
    }

    private void live(LocalDate day) {
        double summer = -StrictMath.cos(2 * Math.PI * (day.getDayOfYear() - 10) / 365.25);
        wet = random.nextDouble() < (wet ? 0.66 : 0.27) - 0.05 * summer;
        warmth = 0.75 * warmth + 2 * random.nextGaussian();
        double rain = wet ? -4.8 * StrictMath.log(1 - random.nextDouble()) : 0;
        double temperature = 11 + 7.5 * summer + warmth;
        double pet = Math.max(0, (1.9 + 1.6 * summer) * (1 + 0.04 * warmth) * (wet ? 0.8 : 1.1));
        weather.append(String.format(Locale.ROOT, "%s,%.1f,%.1f,%.1f\n", day, rain, pet, temperature));

        double recharge = rain * StrictMath.pow(Math.min(1, soil / SOIL_MM), 4);
        soil += rain - recharge - pet * Math.min(1, soil / (0.6 * SOIL_MM));
        unsaturated += recharge - unsaturated / 14;
        aquifer += unsaturated / 14 - aquifer / 110;
        disturbance = 0.985 * disturbance + 0.008 * random.nextGaussian();
        double head = 41 + 0.018 * aquifer + disturbance + 0.004 * random.nextGaussian();

        boolean loggerDown = day.getYear() == 2016 && day.getMonthValue() == 8;
        if (!day.isBefore(HEADS_FROM) && !loggerDown) {
            heads.append(String.format(Locale.ROOT, "%s,%.2f\n", day, head));
        }
    }
}
