import org.jspecify.annotations.NullMarked;

/** The command line, study files and the HTML report. */
@NullMarked
module org.nappe.app {
    requires static org.jspecify;
    requires com.samskivert.jmustache;
    requires de.siegmar.fastcsv;
    requires info.picocli;
    requires org.apache.commons.compress;
    requires org.nappe.api;
    requires org.nappe.engine;
    requires org.nappe.tables;
    requires tools.jackson.databind;
    requires tools.jackson.dataformat.toml;

    uses org.nappe.engine.batch.Cluster.Provider;

    opens org.nappe.app.commands to
            info.picocli;
    opens org.nappe.app.report to
            com.samskivert.jmustache;
}
