package org.nappe.app.commands;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nappe.api.InputException;
import org.nappe.app.study.Study;
import org.nappe.engine.scores.Threshold;
import picocli.CommandLine.Option;

/** The flags that say what is asked of a prediction's distribution. */
final class BandFlags {
    @Option(
            names = "--level",
            paramLabel = "SHARE",
            description = "The share of outcomes that the band should hold."
                    + " Default: 0.9, or the level that a saved model was trained with.")
    private @Nullable Double level;

    @Option(names = "--below", paramLabel = "V", description = "Add the probability of being below this value.")
    private @Nullable Double below;

    @Option(names = "--above", paramLabel = "V", description = "Add the probability of being above this value.")
    private @Nullable Double above;

    double level(double fallback) {
        double share = level == null ? fallback : level;
        Values.require(share > 0 && share < 1, "--level", share, "a share between 0 and 1, such as 0.9");
        return share;
    }

    Optional<Threshold> threshold() {
        if (below != null && above != null) {
            throw new InputException("Results have one probability column. Give --below or --above, not both;"
                    + " 'predict' adds the other from the saved model.");
        }
        return Optional.ofNullable(below)
                .map(value -> new Threshold(true, value))
                .or(() -> Optional.ofNullable(above).map(value -> new Threshold(false, value)));
    }

    void record(double resolvedLevel, Study study) {
        study.put("level", resolvedLevel).put("below", below).put("above", above);
    }
}
