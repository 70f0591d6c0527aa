package org.nappe.api.model;

import java.util.Arrays;
import java.util.List;
import org.nappe.api.Finding;
import org.nappe.api.State;
import org.nappe.api.series.Station;

/** Direct forecasts from regressors at some leads, joined by straight lines. */
record RegressionModel(State design, List<LeadFit> fits) implements Model {
    static RegressionModel train(RegressionTrainer trainer, Training training) {
        Design design = Design.of(trainer.columns(training), training);
        int[] leads = leads(training, design, Math.max(2, trainer.fittedLeads()));
        List<LeadFit> fits =
                training
                        .context()
                        .parallel(leads.length, i -> LeadFit.fit(trainer, training, design, leads[i]))
                        .stream()
                        .flatMap(List::stream)
                        .toList();
        if (fits.isEmpty()) {
            throw LeadFit.tooFewCases(trainer);
        }
        return new RegressionModel(design.state(), fits);
    }

    /** The leads to fit. A sparse target is only ever seen at some leads, so each moves to the nearest of those. */
    private static int[] leads(Training training, Design design, int count) {
        int longest = training.lead();
        long[] cases = new long[longest + 1];
        Arrays.setAll(
                cases,
                lead -> design.origins()
                        .filter(t -> training.station().target().has(t + lead))
                        .count());
        long enough = Arrays.stream(cases).skip(1).max().orElse(0) / 4;
        return Arrays.stream(LeadFit.spread(longest, count))
                .map(lead -> nearestSeen(lead, cases, enough))
                .distinct()
                .sorted()
                .toArray();
    }

    private static int nearestSeen(int lead, long[] cases, long enough) {
        for (int distance = 0; distance < cases.length; distance++) {
            if (lead + distance < cases.length && cases[lead + distance] >= enough) {
                return lead + distance;
            }
            if (lead - distance >= 1 && cases[lead - distance] >= enough) {
                return lead - distance;
            }
        }
        return lead;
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
        double[] row = new double[columns.columns().size()];
        return (origin, lead) -> {
            if (!columns.fill(row, origin)) {
                return Prediction.of(lead, h -> Double.NaN);
            }
            double base = columns.base(station.target(), origin);
            double[][] responses = fits.stream().map(fit -> fit.predict(row)).toArray(double[][]::new);
            return Prediction.ofMembers(lead, h -> {
                double[] members = interpolate(responses, h, columns.fromOrigin());
                Arrays.setAll(members, member -> base + members[member]);
                return members;
            });
        };
    }

    /** Before the first fitted lead a change grows from zero; after the last, the response is held. */
    private double[] interpolate(double[][] responses, int lead, boolean fromOrigin) {
        int upper = 0;
        while (upper < fits.size() - 1 && fits.get(upper).lead() < lead) {
            upper++;
        }
        double[] members = responses[upper].clone();
        int upperLead = fits.get(upper).lead();
        if (lead < upperLead && (upper > 0 || fromOrigin)) {
            int lowerLead = upper == 0 ? 0 : fits.get(upper - 1).lead();
            double[] lower = upper == 0 ? new double[members.length] : responses[upper - 1];
            double share = (double) (lead - lowerLead) / (upperLead - lowerLead);
            Arrays.setAll(members, m -> share * members[m] + (1 - share) * lower[m % lower.length]);
        }
        return members;
    }
}
