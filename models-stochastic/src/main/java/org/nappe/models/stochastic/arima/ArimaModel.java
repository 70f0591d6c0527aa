package org.nappe.models.stochastic.arima;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nappe.api.Finding;
import org.nappe.api.State;
import org.nappe.api.model.Model;
import org.nappe.api.model.Prediction;
import org.nappe.api.model.Predictor;
import org.nappe.api.series.Series;
import org.nappe.api.series.Station;

/** An ARMA process, summed so many times. */
record ArimaModel(int differences, Arma arma) implements Model {
    @Override
    public Predictor on(Station station) {
        Arma whole = Stream.iterate(arma, Arma::integrated)
                .skip(differences)
                .findFirst()
                .orElseThrow();
        Series target = station.target();
        double[] errors = whole.errors(target.values());
        int past = Math.max(whole.ar.length, whole.ma.length);
        return (origin, lead) -> {
            double[] values = new double[past + lead];
            double[] shocks = new double[past + lead];
            // Across a gap before the origin, the later value is held.
            for (int back = 0; back < past; back++) {
                values[past - 1 - back] =
                        target.has(origin - back) || back == 0 ? target.value(origin - back) : values[past - back];
                shocks[past - 1 - back] = origin < back ? 0 : errors[origin - back];
            }
            return Prediction.of(lead, h -> {
                values[past + h - 1] = whole.expected(values, shocks, past + h - 1);
                return values[past + h - 1];
            });
        };
    }

    @Override
    public State state() {
        return arma.state().numbers("differences", differences).build();
    }

    @Override
    public List<Finding> findings() {
        return List.of(new Finding.Table(
                "ARIMA(" + arma.ar.length + ", " + differences + ", " + arma.ma.length + ")",
                "The coefficients, by conditional least squares.",
                List.of("Term", "Coefficient"),
                Stream.concat(terms("AR", arma.ar), terms("MA", arma.ma)).toList()));
    }

    private static Stream<List<Object>> terms(String kind, double[] coefficients) {
        return IntStream.range(0, coefficients.length).mapToObj(i -> List.of(kind + " " + (i + 1), coefficients[i]));
    }
}
