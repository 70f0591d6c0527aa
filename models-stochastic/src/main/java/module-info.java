import org.jspecify.annotations.NullMarked;
import org.nappe.api.model.Trainer;
import org.nappe.models.stochastic.linear.Linear;
import org.nappe.models.stochastic.naive.Climatology;
import org.nappe.models.stochastic.naive.Persistence;

/** Naive and linear models. */
@NullMarked
module org.nappe.models.stochastic {
    requires static org.jspecify;
    requires org.nappe.api;
    requires org.nappe.kernels;

    provides Trainer with
            Climatology,
            Linear,
            Persistence;
}
