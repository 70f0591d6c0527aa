import org.jspecify.annotations.NullMarked;
import org.nappe.api.model.RiseEstimator;
import org.nappe.api.model.Trainer;
import org.nappe.api.uncertainty.DistributionFit;
import org.nappe.api.uncertainty.Propagator;
import org.nappe.api.uncertainty.UncertaintyEstimator;

/** Runs plugins on data: features, splits, hindcasts, blending, scores and model files. */
@NullMarked
// The modules exported to are compiled later. Commons Math has no descriptor.
@SuppressWarnings({"module", "exports", "requires-automatic"})
module org.nappe.engine {
    requires static org.jspecify;
    requires commons.math3;
    requires org.apache.logging.log4j;
    requires transitive org.nappe.api;
    requires org.nappe.kernels;
    requires org.nappe.tables;
    requires tools.jackson.databind;

    exports org.nappe.engine;
    exports org.nappe.engine.analysis to
            org.nappe.app;
    exports org.nappe.engine.archive to
            org.nappe.app;
    exports org.nappe.engine.batch to
            org.nappe.app,
            org.nappe.benchmarks;
    exports org.nappe.engine.compare to
            org.nappe.app;
    exports org.nappe.engine.network to
            org.nappe.app,
            org.nappe.benchmarks;
    exports org.nappe.engine.pooling to
            org.nappe.app,
            org.nappe.benchmarks;
    exports org.nappe.engine.checks to
            org.nappe.app;
    exports org.nappe.engine.data to
            org.nappe.app;
    exports org.nappe.engine.design to
            org.nappe.app;
    exports org.nappe.engine.external to
            org.nappe.app;
    exports org.nappe.engine.outlook to
            org.nappe.app;
    exports org.nappe.engine.sensitivity to
            org.nappe.app;
    exports org.nappe.engine.storage to
            org.nappe.testkit,
            org.nappe.app;
    exports org.nappe.engine.hindcast to
            org.nappe.testkit;
    exports org.nappe.engine.features to
            org.nappe.testkit,
            org.nappe.app,
            org.nappe.benchmarks;
    exports org.nappe.engine.fitting to
            org.nappe.app;
    exports org.nappe.engine.plugins to
            org.nappe.testkit,
            org.nappe.benchmarks,
            org.nappe.app;
    exports org.nappe.engine.models to
            org.nappe.app,
            org.nappe.benchmarks;
    exports org.nappe.engine.risk to
            org.nappe.app;
    exports org.nappe.engine.scores to
            org.nappe.app;
    exports org.nappe.engine.splits to
            org.nappe.testkit,
            org.nappe.app;
    exports org.nappe.engine.tasks to
            org.nappe.testkit,
            org.nappe.benchmarks,
            org.nappe.app;

    uses DistributionFit;
    uses Propagator;
    uses RiseEstimator;
    uses Trainer;
    uses UncertaintyEstimator;
}
