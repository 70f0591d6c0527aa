import org.jspecify.annotations.NullMarked;

/** The {@code mlp} plugin: ensembles of multilayer perceptrons. */
@NullMarked
@SuppressWarnings("module") // The benchmarks are built after this module.
module org.nappe.models.mlp {
    requires org.nappe.api;
    requires org.nappe.kernels;
    requires static org.jspecify;

    exports org.nappe.models.mlp.network to
            org.nappe.benchmarks;

    provides org.nappe.api.model.Trainer with
            org.nappe.models.mlp.MlpTrainer;
}
