package org.nappe.app.distribution;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.nappe.api.InputException;

/** The files that scaffolds and bundles are made from. */
final class Templates {
    private Templates() {}

    /** A template with each {@code @key@} replaced. */
    static String fill(String name, Map<String, String> values) {
        try (InputStream in = Objects.requireNonNull(Templates.class.getResourceAsStream(name), name)) {
            return Pattern.compile("@(\\w+)@")
                    .matcher(new String(in.readAllBytes(), StandardCharsets.UTF_8))
                    .replaceAll(slot -> Matcher.quoteReplacement(values.getOrDefault(slot.group(1), slot.group())));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Refuses a place that holds anything, so that nothing of the user's is replaced. */
    static void requireEmpty(Path folder) {
        String[] entries = folder.toFile().list();
        if (Files.exists(folder) && (entries == null || entries.length > 0)) {
            throw new InputException(folder + " is already there, and is not an empty folder. Give a new one.");
        }
    }
}
