package org.nappe.models.smile;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.nappe.api.Finding;
import org.nappe.api.model.Cases;

/** Some evenly spaced cases, as Smile takes them. */
public final class Rows {
    /** A row of columns for each case. */
    public final double[][] x;

    /** The response of each. */
    public final double[] y;

    /** At most so many of the cases. */
    public Rows(Cases cases, int most) {
        int count = Math.min(most, cases.rows());
        int[] taken = IntStream.range(0, count)
                .map(i -> (int) ((long) i * cases.rows() / count))
                .toArray();
        double[] response = cases.response();
        y = Arrays.stream(taken).mapToDouble(row -> response[row]).toArray();
        x = new double[count][cases.columns().size()];
        for (int k = 0; k < cases.columns().size(); k++) {
            double[] column = cases.column(k);
            for (int i = 0; i < count; i++) {
                x[i][k] = column[taken[i]];
            }
        }
    }

    /** What the report says if cases were left out. */
    public static List<Finding> findings(String id, int used, int all) {
        return used == all
                ? List.of()
                : List.of(new Finding.Note(
                        "The cases of " + id,
                        "It learnt from " + used + " evenly spaced cases of " + all + ". The option " + id
                                + ".rows sets how many."));
    }
}
