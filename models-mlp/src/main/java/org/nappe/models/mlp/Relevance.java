package org.nappe.models.mlp;

import java.util.List;
import org.nappe.api.model.Cases.Column;
import org.nappe.api.series.Feature;
import org.nappe.api.series.Feature.Kind;
import org.nappe.api.series.Role;

/**
 * How much each column is expected to matter, before the target is looked at. A slow average takes only a few
 * independent values in a record, and a plain input beside rain is mostly noise; a network fits either by chance.
 */
final class Relevance {
    /** Beside decay, this makes a hidden weight dearer than an output weight, which keeps the units nearly linear. */
    private static final double USUAL = 0.3;

    /** The further factor of a plain input beside rain. */
    private static final double PLAIN = 0.2;

    /** Half-lives, in days, above which an average is slow, follows the seasons' totals, or follows the years'. */
    private static final double SLOW = 30;

    private static final double SEASONAL = 200;
    private static final double YEARLY = 500;

    private Relevance() {}

    /** Leaves out what repeats the averages or is likely noise, since the cost grows with the square of the columns. */
    static List<Column> lean(List<Column> columns) {
        if (!hasRainMemory(columns)) {
            return columns;
        }
        return columns.stream().filter(column -> !isSpare(column)).toList();
    }

    /** The factor of each column during training. Weight decay bears on a column as one over its square. */
    static double[] factors(List<Column> columns) {
        boolean rainDriven = hasRainMemory(columns);
        return columns.stream()
                .map(Column::feature)
                .mapToDouble(feature -> USUAL * bySpeed(feature) * (rainDriven && isPlain(feature) ? PLAIN : 1))
                .toArray();
    }

    private static boolean hasRainMemory(List<Column> columns) {
        return columns.stream()
                .map(Column::feature)
                .anyMatch(feature -> feature.kind() == Kind.MEMORY && feature.role() == Role.RAIN);
    }

    private static boolean isSpare(Column column) {
        Feature feature = column.feature();
        return feature.kind() == Kind.INPUT
                ? isAmbient(feature) && column.lag() > 0
                : isPlain(feature) && feature.halfLife() > SLOW;
    }

    private static double bySpeed(Feature feature) {
        return feature.halfLife() > YEARLY ? 0.15 : feature.halfLife() > SEASONAL ? 0.3 : 1;
    }

    /** Whether the feature comes from an input that moves no water by itself, unlike rain, pumping or an inflow. */
    private static boolean isAmbient(Feature feature) {
        return isPlain(feature) || feature.role() == Role.PET || feature.role() == Role.TEMPERATURE;
    }

    private static boolean isPlain(Feature feature) {
        return feature.role() == Role.STATE && (feature.kind() == Kind.INPUT || feature.kind() == Kind.MEMORY);
    }
}
