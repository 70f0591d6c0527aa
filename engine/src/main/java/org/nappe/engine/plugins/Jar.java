package org.nappe.engine.plugins;

import java.io.IOException;
import java.io.InputStream;
import java.lang.module.FindException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipFile;
import org.nappe.api.InputException;

/**
 * What a jar says of itself.
 *
 * @param module its descriptor, if it has one of its own
 * @param providers the classes that it declares as plugins
 * @param api the version of the API that it was built against, or nothing
 */
record Jar(Path file, Optional<ModuleDescriptor> module, Set<String> providers, String version, String api) {
    static final String API = "org.nappe.api";

    static Jar read(Path file) {
        try (JarFile jar = new JarFile(file.toFile(), false, ZipFile.OPEN_READ, Runtime.version())) {
            Optional<ModuleDescriptor> module =
                    content(jar, "module-info.class").map(bytes -> ModuleDescriptor.read(ByteBuffer.wrap(bytes)));
            Set<String> providers = new TreeSet<>();
            for (Kind kind : Kind.values()) {
                String service = kind.service().getName();
                module.stream()
                        .flatMap(own -> own.provides().stream())
                        .filter(provides -> provides.service().equals(service))
                        .forEach(provides -> providers.addAll(provides.providers()));
                content(jar, "META-INF/services/" + service).stream()
                        .flatMap(bytes -> new String(bytes, StandardCharsets.UTF_8).lines())
                        .map(line -> line.replaceFirst("#.*", "").strip())
                        .filter(line -> !line.isEmpty())
                        .forEach(providers::add);
            }
            Manifest manifest = Objects.requireNonNullElseGet(jar.getManifest(), Manifest::new);
            Function<String, Optional<String>> stated =
                    key -> Optional.ofNullable(manifest.getMainAttributes().getValue(key));
            return new Jar(
                    file,
                    module,
                    providers,
                    module.flatMap(ModuleDescriptor::rawVersion)
                            .or(() -> stated.apply("Implementation-Version"))
                            .orElse("unversioned"),
                    stated.apply("Nappe-Api-Version")
                            .or(() -> module.stream()
                                    .flatMap(own -> own.requires().stream())
                                    .filter(needs -> needs.name().equals(API))
                                    .findFirst()
                                    .flatMap(ModuleDescriptor.Requires::rawCompiledVersion))
                            .orElse(""));
        } catch (IOException | RuntimeException damage) {
            throw new InputException(
                    String.valueOf(damage.getMessage()).contains("major.minor")
                            ? file
                                    + " was built for a newer Java. Run Nappe on that, or build the plugin with --release 17."
                            : file + " is not a jar, or is corrupt (" + damage.getMessage()
                                    + "). Copy it again, or remove it.",
                    damage);
        }
    }

    /** The name by which others require it, if it can have one. */
    Optional<String> name() {
        try {
            return module.or(() ->
                            ModuleFinder.of(file).findAll().stream().findFirst().map(ModuleReference::descriptor))
                    .map(ModuleDescriptor::name);
        } catch (FindException nameless) {
            return Optional.empty();
        }
    }

    /** The modules that it cannot run without. */
    List<String> needs() {
        return module.stream()
                .flatMap(own -> own.requires().stream())
                .filter(needs -> !needs.modifiers().contains(ModuleDescriptor.Requires.Modifier.STATIC))
                .map(ModuleDescriptor.Requires::name)
                .sorted()
                .toList();
    }

    private static Optional<byte[]> content(JarFile jar, String name) throws IOException {
        JarEntry entry = jar.getJarEntry(name);
        if (entry == null) {
            return Optional.empty();
        }
        try (InputStream in = jar.getInputStream(entry)) {
            return Optional.of(in.readNBytes(1 << 20));
        }
    }
}
