import org.jspecify.annotations.NullMarked;

/** Speed and memory, measured beside other tools. JMH runs this module from the class path. */
@NullMarked
@SuppressWarnings("requires-automatic") // Neither JMH nor Encog has a module descriptor.
module org.nappe.benchmarks {
    requires encog.core;
    requires jmh.core;
    requires org.nappe.api;
    requires org.nappe.engine;
    requires org.nappe.kernels;
    requires org.nappe.models.lstm;
    requires org.nappe.models.mlp;
    requires static org.jspecify;
}
