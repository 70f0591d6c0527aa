package org.nappe.api.model;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.nappe.api.Finding;
import org.nappe.api.State;
import org.nappe.api.series.Station;

/** Direct forecasts from regressors at some leads, joined by straight lines. */
record RegressionModel(State design, List<LeadFit> fits) implements Model {
    static RegressionModel train(RegressionTrainer trainer, Training training) {
        Design design = Design.of(trainer.columns(training), training.station());
        int[] usable = design.origins(training.station().target());
        int[] leads = trainer.leads(training);
        List<LeadFit> fits = training
                .context()
                .parallel(leads.length, i -> LeadFit.fit(trainer, training, design, usable, leads[i]))
                .stream()
                .flatMap(List::stream)
                .toList();
        if (fits.isEmpty()) {
            throw LeadFit.tooFewCases(trainer);
        }
        return new RegressionModel(design.state(), fits);
    }

    static RegressionModel restore(RegressionTrainer trainer, State state) {
        return new RegressionModel(
                state.part("design"),
                state.parts("fits").stream()
                        .map(fit -> LeadFit.restore(trainer, fit))
                        .toList());
    }

    @Override
    public State state() {
        return State.builder()
                .part("design", design)
                .parts("fits", fits.stream().map(LeadFit::state).toList())
                .build();
    }

    @Override
    public List<Finding> findings() {
        return fits.get(fits.size() - 1).regressor().findings();
    }

    @Override
    public Predictor on(Station station) {
        Design columns = Design.restore(design, station);
        Predictor here = on(station, columns);
        Function<Station, Design> elsewhere = columns.portable(station);
        return new Predictor() {
            @Override
            public Prediction predict(int origin, int lead) {
                return here.predict(origin, lead);
            }

            @Override
            public Optional<Predictor> branch(int origin, Station future) {
                return Optional.of(on(future, elsewhere.apply(future)));
            }
        };
    }

    private Predictor on(Station station, Design columns) {
        double[] row = new double[columns.columns().size()];
        int[] leads = fits.stream().mapToInt(LeadFit::lead).toArray();
        return (origin, lead) -> {
            if (!columns.fill(row, origin)) {
                return Prediction.of(lead, h -> Double.NaN);
            }
            double base = columns.fromOrigin() ? station.target().value(origin) : 0;
            double[][] responses = fits.stream().map(fit -> fit.predict(row)).toArray(double[][]::new);
            return Prediction.ofMembers(lead, h -> {
                double[] members = Leads.interpolate(leads, responses, h, columns.fromOrigin());
                Arrays.setAll(members, member -> base + members[member]);
                return members;
            });
        };
    }
}
