package org.nappe.engine.scores;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The scores. */
public enum Metric {
    RMSE("Root mean squared error"),
    MAE("Mean absolute error"),
    BIAS("Mean of predicted less observed"),
    MAX_ERROR("Largest absolute error"),
    R("Correlation", "the observations or the predictions are constant"),
    MAPE("Mean absolute error, in % of the observed value", "every observation is zero"),
    NSE("Nash-Sutcliffe efficiency", "the observations are constant"),
    C2M("NSE, bounded to between −1 and 1", "the observations are constant"),
    KGE("Kling-Gupta efficiency", "the observations or the predictions are constant"),
    PERSISTENCE("Share of the squared error of “no change” removed", "there is no origin, or the target never changes"),
    BENCHMARK("Share of the squared error of the seasonal mean removed", "the seasonal mean is never wrong"),
    PBIAS("Observed less predicted, in % of the observed total", "the observations sum to zero"),
    RMSSE("Error up to this lead, in usual one-step changes", "there is no origin, or no one-step change before it"),
    SPPD("Prediction at the observed peak, in % of it", "the peak is zero"),
    PEAK_DELAY("Steps from the observed to the predicted peak"),
    PEAK("Error on high flows; 0 is perfect", "the target is not a flow with peaks"),
    PICP("Share of observations inside the band"),
    MPI("Mean width of the band"),
    NMPI("Mean width over the observed range", "the observations are constant"),
    CPC("Coverage over mean width", "the band has no width"),
    INTERVAL_SCORE("Width plus a penalty for misses"),
    CRPS("Continuous ranked probability score"),
    BRIER("Squared error of the threshold's probability", "no threshold was given");

    private final String meaning;
    private final String undefinedWhen;

    Metric(String meaning) {
        this(meaning, "it cannot be computed");
    }

    Metric(String meaning, String undefinedWhen) {
        this.meaning = meaning;
        this.undefinedWhen = undefinedWhen;
    }

    /** The metric of a name in result files. */
    public static Optional<Metric> withId(String id) {
        return Arrays.stream(values()).filter(metric -> metric.id().equals(id)).findFirst();
    }

    /** The name in result files. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** What it measures, in a few words. */
    public String meaning() {
        return meaning;
    }

    String undefinedWhen() {
        return undefinedWhen;
    }

    Score score(int lead, Sample all) {
        Sample sample = switch (this) {
            case MAPE -> all.keeping(estimate -> estimate.observed() != 0);
            case PEAK -> all.floods();
            default -> all;
        };
        int count =
                this == RMSSE ? all.scaledErrors().size() : sample.estimates().size();
        double value = count == 0 ? Double.NaN : value(sample);
        return new Score(lead, this, Double.isFinite(value) ? value : Double.NaN, count);
    }

    private double value(Sample s) {
        return switch (this) {
            case RMSE -> Math.sqrt(s.meanSquare(Sample::error));
            case MAE -> s.mean(e -> Math.abs(Sample.error(e)));
            case BIAS -> s.mean(Sample::error);
            case MAX_ERROR -> Math.abs(Sample.error(s.highest(e -> Math.abs(Sample.error(e)))));
            case R -> s.correlation();
            case MAPE -> 100 * s.mean(e -> Math.abs(Sample.error(e) / e.observed()));
            case NSE -> s.nse();
            case C2M -> s.nse() / (2 - s.nse());
            case KGE -> s.kge();
            case PERSISTENCE -> s.skill(e -> s.target().value(e.origin()));
            case BENCHMARK -> s.skill(e -> s.seasonalMean().applyAsDouble(e.period()));
            case PBIAS -> -100 * s.mean(Sample::error) / s.mean(Estimate::observed);
            case RMSSE ->
                s.scaledErrors().stream()
                        .mapToDouble(Double::doubleValue)
                        .average()
                        .orElseThrow();
            case SPPD ->
                100
                        * s.highest(Estimate::observed).predicted()
                        / s.highest(Estimate::observed).observed();
            case PEAK_DELAY ->
                s.highest(Estimate::predicted).period()
                        - s.highest(Estimate::observed).period();
            case PEAK -> s.peak();
            case PICP -> s.coverage();
            case MPI -> s.width();
            case NMPI -> s.width() / s.range(Estimate::observed);
            case CPC -> s.coverage() / s.width();
            case INTERVAL_SCORE -> s.intervalScore();
            case CRPS -> s.crps();
            case BRIER -> s.brier();
        };
    }
}
