import org.jspecify.annotations.NullMarked;
import org.nappe.api.uncertainty.UncertaintyEstimator;
import org.nappe.uncertainty.conformal.Conformal;
import org.nappe.uncertainty.ensemble.EnsembleRange;

/** Bands and probabilities around any model's predictions. */
@NullMarked
@SuppressWarnings("requires-automatic") // Commons Math has no descriptor.
module org.nappe.uncertainty {
    requires static org.jspecify;
    requires commons.math3;
    requires org.nappe.api;

    provides UncertaintyEstimator with
            Conformal,
            EnsembleRange;
}
