package org.nappe.engine.plugins;

import java.net.URI;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.List;
import java.util.Optional;

/**
 * Where a plugin came from.
 *
 * @param place the jar, or the folder of jars
 * @param jars all that it is loaded from
 */
public record Origin(boolean builtIn, String version, Path place, List<Path> jars) {
    /** That of a class on Nappe's own path. */
    public static Origin of(Class<?> type) {
        List<Path> found = Optional.ofNullable(type.getProtectionDomain().getCodeSource())
                .map(CodeSource::getLocation)
                .filter(url -> url.getProtocol().equals("file"))
                .map(url -> Path.of(URI.create(url.toString())))
                .stream()
                .toList();
        return new Origin(true, Release.VERSION, found.isEmpty() ? Path.of("") : found.get(0), found);
    }

    @Override
    public String toString() {
        return builtIn ? "built in" : place.toString();
    }
}
