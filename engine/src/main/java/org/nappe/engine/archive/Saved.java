package org.nappe.engine.archive;

import java.util.List;
import java.util.Optional;
import org.nappe.engine.analysis.Forecaster;

/** What a model file holds: a forecaster for each station, and the models that they share, if they are pooled. */
public record Saved(List<Forecaster> forecasters, Optional<Pooled> pooled) {
    /** One station's. */
    public static Saved of(Forecaster forecaster) {
        return new Saved(List.of(forecaster), Optional.empty());
    }

    /** Whether it is of a network. */
    public boolean isNetwork() {
        return forecasters.size() > 1 || pooled.isPresent();
    }
}
