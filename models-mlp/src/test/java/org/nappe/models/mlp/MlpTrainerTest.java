package org.nappe.models.mlp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.ServiceLoader;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nappe.api.InputException;
import org.nappe.api.State;
import org.nappe.api.model.Cases.Column;
import org.nappe.api.model.Model;
import org.nappe.api.model.Predictor;
import org.nappe.api.model.Trainer;
import org.nappe.api.series.Feature.Kind;
import org.nappe.api.series.Role;
import org.nappe.api.series.Series;
import org.nappe.api.series.Station;
import org.nappe.models.mlp.Requests.Lagged;
import org.nappe.models.mlp.Requests.Request;
import org.nappe.models.mlp.Requests.Settings;
import org.nappe.models.mlp.Requests.Well;

class MlpTrainerTest {
    private static final int TRAINED = 1500;
    private static final int DAYS = 1800;

    private final Trainer trainer =
            ServiceLoader.load(Trainer.class).findFirst().orElseThrow();
    private final double[] rain = new Random(1).doubles(DAYS, 0, 2).toArray();

    @ParameterizedTest
    @ValueSource(strings = {"false", "true"})
    void simulatesACurvedResponse(String stopEarly) {
        // The best straight line through x² on [0, 2] leaves a mean squared error of 4/45 = 0.089.
        double[] level = Arrays.stream(rain).map(x -> x * x).toArray();
        Model model = train(well(level, TRAINED), 0, Map.of("stop-early", stopEarly), false);
        assertThat(testError(model, level, 0)).isLessThan(0.005);
    }

    @Test
    void forecastsAStoreWithAThreshold() {
        double[] level = store();
        Model model = train(well(level, TRAINED), 1, Map.of("window", "1", "order", "1"), false);
        double persistence = IntStream.range(TRAINED, DAYS - 1)
                .mapToDouble(t -> Math.pow(level[t + 1] - level[t], 2))
                .average()
                .orElseThrow();
        assertThat(testError(model, level, 1)).isLessThan(0.02 * persistence);
    }

    @Test
    void aLongLeadIsCheapRepeatableAndSurvivesSaving() {
        Station well = well(store(), DAYS);
        Model model = train(well, 93, Map.of("members", "3"), false);
        assertThat(model.state().parts("fits")).hasSize(4);
        assertThat(train(well, 93, Map.of("members", "3"), true).state()).isEqualTo(model.state());
        assertThat(trainer.restore(model.state()).on(well).predict(900, 93).members(2))
                .isEqualTo(model.on(well).predict(900, 93).members(2))
                .hasSize(3)
                .doesNotHaveDuplicates();
    }

    @Test
    void trainsOnARecordTooShortForAStopBlock() {
        Station well = well(store(), 40);
        Model model = train(well, 20, Map.of("stop-early", "true"), false);
        assertThat(model.on(well).predict(39, 20).value(20)).isFinite();
    }

    @Test
    void refusesANetworkTooLargeToTrain() {
        assertThatThrownBy(() -> train(well(rain, DAYS), 0, Map.of("window", "200", "hidden", "30"), false))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("6061 weights", "mlp.hidden");
    }

    @Test
    void refusesSavedWeightsThatAreNotFinite() {
        State member = State.builder().numbers("weights", 1, 2, Double.NaN, 4).build();
        State saved = State.builder()
                .numbers("inputs", 1)
                .numbers("hidden", 1)
                .part("members", member)
                .build();
        assertThatThrownBy(() -> Ensemble.restore(saved)).hasMessageContaining("4 finite weights");
    }

    @Test
    void thinsOnlyLongRecordsOfOverlappingCases() {
        assertThat(TrainingRows.thinned(800, 21)).hasSize(800);
        assertThat(TrainingRows.thinned(3600, 1)).hasSize(3600);
        assertThat(TrainingRows.thinned(3600, 21))
                .hasSize(1200)
                .startsWith(0, 3, 6)
                .endsWith(3597);
    }

    @Test
    void plainInputsAreOnlyDoubtedBesideRain() {
        Column water = column(Role.RAIN, 95);
        Column quick = column(Role.STATE, 5);
        Column slow = column(Role.STATE, 95);
        assertThat(Relevance.lean(List.of(water, quick, slow))).containsExactly(water, quick);
        assertThat(Relevance.lean(List.of(quick, slow))).containsExactly(quick, slow);
        assertThat(Relevance.factors(List.of(quick, water))[0]).isLessThan(Relevance.factors(List.of(quick))[0]);
    }

    private Column column(Role role, double halfLife) {
        return new Column(new Lagged(new Series("average", role, rain), Kind.MEMORY, halfLife), 0);
    }

    /** Only rain above 1 mm recharges it, a day later. */
    private double[] store() {
        double[] level = new double[DAYS];
        for (int t = 1; t < DAYS; t++) {
            level[t] = 0.9 * level[t - 1] + Math.max(0, rain[t - 1] - 1);
        }
        return level;
    }

    private Station well(double[] level, int known) {
        double[] observed = level.clone();
        Arrays.fill(observed, known, DAYS, Double.NaN);
        Series target = new Series("level", Role.LEVEL, observed);
        Series input = new Series("rain", Role.RAIN, rain);
        return new Well(
                target, List.of(input), List.of(new Lagged(target, Kind.TARGET, 0), new Lagged(input, Kind.INPUT, 0)));
    }

    private Model train(Station station, int lead, Map<String, String> options, boolean threaded) {
        return trainer.train(new Request(List.of(station), lead, new Settings(options, threaded)));
    }

    private double testError(Model model, double[] level, int lead) {
        Predictor predictor = model.on(well(level, DAYS));
        return IntStream.range(TRAINED, DAYS - lead)
                .mapToDouble(t -> Math.pow(predictor.predict(t, lead).value(lead) - level[t + lead], 2))
                .average()
                .orElseThrow();
    }
}
