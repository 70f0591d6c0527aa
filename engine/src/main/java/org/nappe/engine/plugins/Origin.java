package org.nappe.engine.plugins;

import java.security.CodeSource;
import java.util.Optional;
import java.nio.file.Path;
import java.net.URI;

/** Where a plugin came from. */
public final class Origin {
private Origin() {}

/** The jar or the folder of a class. */
public static Optional<Path> location(Class<?> type) {
return Optional.ofNullable(type.getProtectionDomain().getCodeSource()).map(CodeSource::getLocation).filter(url -> url.getProtocol().equals("file")).map(url -> Path.of(URI.create(url.toString())));
}
}
