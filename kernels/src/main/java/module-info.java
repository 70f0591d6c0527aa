import org.jspecify.annotations.NullMarked;

/** The hot loops of training, on the Vector API where it is fast and in plain Java elsewhere. */
@NullMarked
@SuppressWarnings("module") // The modules exported to are built after this one.
module org.nappe.kernels {
    requires jdk.management;
    requires org.apache.logging.log4j;
    requires static jdk.incubator.vector;
    requires static org.jspecify;

    exports org.nappe.kernels to
            org.nappe.benchmarks,
            org.nappe.engine,
            org.nappe.models.mlp,
            org.nappe.models.stochastic,
            org.nappe.uncertainty;
}
