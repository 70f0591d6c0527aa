package org.nappe.api;

import java.util.Arrays;
import java.util.List;

/** Something a plugin wants shown in the report. All text is plain text, which the report escapes. */
public sealed interface Finding {
    /** The heading. */
    String title();

    /** A sentence or two under the heading. */
    String text();

    /** A paragraph. */
    record Note(String title, String text) implements Finding {}

    /** A table. A cell is a string or a number, which the report rounds; NaN leaves the cell empty. */
    record Table(String title, String text, List<String> header, List<List<Object>> rows) implements Finding {
        /** Copies the header and the rows. */
        public Table {
            header = List.copyOf(header);
            rows = rows.stream().map(List::copyOf).toList();
        }
    }

    /** Curves that share two axes. */
    record Plot(String title, String text, String xLabel, String yLabel, List<Curve> curves) implements Finding {
        /** Copies the curves. */
        public Plot {
            curves = List.copyOf(curves);
        }
    }

    /** One curve of a plot, with x ascending. A NaN in y leaves a gap. */
    record Curve(String label, Mark mark, List<Double> x, List<Double> y) {
        /** Copies the points. */
        public Curve {
            if (x.size() != y.size()) {
                throw new IllegalArgumentException("A curve has " + x.size() + " x and " + y.size() + " y values");
            }
            x = List.copyOf(x);
            y = List.copyOf(y);
        }

        /** A curve through the given points. */
        public static Curve of(String label, Mark mark, double[] x, double[] y) {
            return new Curve(
                    label,
                    mark,
                    Arrays.stream(x).boxed().toList(),
                    Arrays.stream(y).boxed().toList());
        }
    }

    /** How a curve is drawn. */
    enum Mark {
        /** A solid line. */
        LINE,
        /** A dashed grey line, for a reference or a margin. */
        GUIDE,
        /** A dot at each point. */
        POINTS,
        /** A bar from zero to each point. */
        BARS
    }
}
