import org.jspecify.annotations.NullMarked;

/** Contract tests that plugin authors inherit. */
@NullMarked
module org.nappe.testkit {
    requires static org.jspecify;
    requires transitive org.junit.jupiter.api;
    requires transitive org.nappe.api;
    requires org.nappe.engine;

    exports org.nappe.testkit;

    opens org.nappe.testkit to
            org.junit.platform.commons;
}
