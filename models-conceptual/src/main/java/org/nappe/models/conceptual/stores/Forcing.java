package org.nappe.models.conceptual.stores;

import java.util.ArrayList;
import java.util.List;
import org.nappe.api.InputException;
import org.nappe.api.series.Feature;
import org.nappe.api.series.Role;
import org.nappe.api.series.Station;
import org.nappe.api.series.TimeGrid;

/**
 * What drives a model, period by period. A period is a row: its length in days, rain and PET in mm, the temperature,
 * and then the further inputs that the model takes.
 */
public final class Forcing {
    public static final int DAYS = 0;
    public static final int RAIN = 1;
    public static final int PET = 2;
    public static final int TEMPERATURE = 3;
    public static final int STRESSES = 4;

    /** Without a thermometer nothing freezes. */
    private static final double MILD = 10;

    private final TimeGrid grid;
    private final List<List<Feature>> sources = new ArrayList<>();

    /** Several series of one weather role are averaged. */
    Forcing(Station station, List<String> stresses) {
        grid = station.grid();
        List<Feature> inputs = station.features().stream()
                .filter(feature -> feature.kind() == Feature.Kind.INPUT)
                .toList();
        for (Role role : List.of(Role.RAIN, Role.PET, Role.TEMPERATURE)) {
            sources.add(inputs.stream().filter(input -> input.role() == role).toList());
        }
        for (String stress : stresses) {
            sources.add(List.of(inputs.stream()
                    .filter(input -> input.name().equals("input:" + stress))
                    .findFirst()
                    .orElseThrow(() -> new InputException(
                            "The model needs the input '" + stress + "', which these data do not give."))));
        }
    }

    /** The row of a period, which has a NaN outside the inputs. */
    double[] at(int t) {
        double[] row = new double[1 + sources.size()];
        row[DAYS] = grid.days(t);
        for (int k = 1; k < row.length; k++) {
            List<Feature> alike = sources.get(k - 1);
            row[k] = k == TEMPERATURE && alike.isEmpty() ? MILD : 0;
            for (Feature input : alike) {
                row[k] += input.value(t, 0) / alike.size();
            }
        }
        return row;
    }

    static boolean isKnown(double[] row) {
        for (double value : row) {
            if (Double.isNaN(value)) {
                return false;
            }
        }
        return true;
    }
}
