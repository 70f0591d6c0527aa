import org.jspecify.annotations.NullMarked;

/** The generator of the examples' synthetic data. */
@NullMarked
module org.nappe.examples {
    requires static org.jspecify;
}
