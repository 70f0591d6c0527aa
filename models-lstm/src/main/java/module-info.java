import org.jspecify.annotations.NullMarked;

/** The {@code lstm} plugin: ensembles of long short-term memory networks. */
@NullMarked
@SuppressWarnings("module") // The benchmarks are built after this module.
module org.nappe.models.lstm {
    requires org.nappe.api;
    requires org.nappe.kernels;
    requires static org.jspecify;

    exports org.nappe.models.lstm.network to
            org.nappe.benchmarks;

    provides org.nappe.api.model.Trainer with
            org.nappe.models.lstm.LstmTrainer;
}
