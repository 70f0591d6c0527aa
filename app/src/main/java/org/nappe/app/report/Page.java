package org.nappe.app.report;

import com.samskivert.mustache.Mustache;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * A report: one HTML file that needs no network. The template escapes all text.
 *
 * @param answer a sentence or two, which the terminal shows too
 * @param warnings what the reader should know before trusting the answer
 * @param assumptions what was assumed about the data
 */
public record Page(
        String title,
        String subtitle,
        List<String> answer,
        List<String> warnings,
        List<Tile> tiles,
        List<Section> sections,
        List<String> assumptions) {
    /** The page, ending with the settings that made it. */
    public String html(Map<String, Object> settings, String version) {
        List<Setting> rows = settings.entrySet().stream()
                .map(entry -> new Setting(entry.getKey(), String.valueOf(entry.getValue())))
                .toList();
        return Mustache.compiler()
                .compile(resource("page.html"))
                .execute(Map.of(
                        "page",
                        this,
                        "settings",
                        rows,
                        "version",
                        version,
                        "licence",
                        resource("uplot/LICENSE"),
                        "style",
                        resource("uplot/uPlot.min.css") + resource("page.css"),
                        "script",
                        resource("uplot/uPlot.iife.min.js") + resource("charts.js") + resource("tables.js")));
    }

    private static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** A headline figure. */
    public record Tile(String label, String value, String detail) {}

    record Setting(String key, String value) {}
}
