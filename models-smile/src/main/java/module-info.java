import org.jspecify.annotations.NullMarked;

/** The {@code forest}, {@code boosting} and {@code svr} plugins. No other module touches Smile. */
@NullMarked
@SuppressWarnings("requires-automatic") // Smile has no descriptor.
module org.nappe.models.smile {
    requires static org.jspecify;
    requires java.desktop;
    requires java.sql;
    requires org.nappe.api;
    requires org.nappe.kernels;
    requires org.slf4j;
    requires smile.base;
    requires smile.core;

    provides org.nappe.api.model.Trainer with
            org.nappe.models.smile.trees.Boosting,
            org.nappe.models.smile.trees.Forest,
            org.nappe.models.smile.vectors.Svr;
}
