import org.jspecify.annotations.NullMarked;

/** Reads files into dated readings. */
@NullMarked
@SuppressWarnings("module") // The modules exported to are compiled later.
module org.nappe.tables {
    requires static org.jspecify;
    requires de.siegmar.fastcsv;
    requires org.nappe.api;

    exports org.nappe.tables to
            org.nappe.app,
            org.nappe.engine;
}
