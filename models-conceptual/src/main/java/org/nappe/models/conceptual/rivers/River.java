package org.nappe.models.conceptual.rivers;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.nappe.models.conceptual.stores.Forcing;
import org.nappe.models.conceptual.stores.Snow;
import org.nappe.models.conceptual.stores.Water;

/** Snow, a catchment and perhaps wetlands. Its one signal is the period's mean flow, in mm a day. */
final class River implements Water {
    private final Snow snow;
    private final Catchment catchment;
    private final @Nullable Marshes marshes;
    private double runoff;
    private double flow;

    River(Snow snow, Catchment catchment, @Nullable Marshes marshes) {
        this.snow = snow;
        this.catchment = catchment;
        this.marshes = marshes;
    }

    /** A longer period is lived day by day, with its weather spread evenly. */
    @Override
    public void step(double[] forcing) {
        int days = (int) Math.round(forcing[Forcing.DAYS]);
        double water = snow.release(forcing) / days;
        double pet = Math.max(0, forcing[Forcing.PET]) / days;
        runoff = 0;
        flow = 0;
        for (int day = 0; day < days; day++) {
            double today = catchment.runoff(water, pet);
            runoff += today / days;
            flow += (marshes == null ? today : marshes.route(today, water, pet)) / days;
        }
    }

    @Override
    public double signal(int index) {
        return flow;
    }

    @Override
    public Map<String, Double> parts(double[] gains, List<String> stresses) {
        return new TreeMap<>(
                marshes == null
                        ? Map.of("Runoff", gains[0] * runoff)
                        : Map.of("Runoff", gains[0] * runoff, "Wetlands", gains[0] * (flow - runoff)));
    }

    @Override
    public Water copy() {
        return new River(snow.copy(), new Catchment(catchment), marshes == null ? null : new Marshes(marshes));
    }
}
