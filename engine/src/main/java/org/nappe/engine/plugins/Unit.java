package org.nappe.engine.plugins;

import java.lang.module.FindException;
import java.lang.module.ModuleFinder;
import java.lang.module.ResolutionException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.stream.Collectors;
import org.nappe.api.InputException;
import org.nappe.api.Plugin;

/** A stranger's jars that are loaded together, apart from all others: a jar with its libraries, or a folder. */
record Unit(Path place, List<Jar> jars) {
    Origin origin() {
        return new Origin(
                false,
                jars.stream()
                        .filter(jar -> !jar.providers().isEmpty())
                        .findFirst()
                        .orElseThrow()
                        .version(),
                place,
                jars.stream().map(Jar::file).toList());
    }

    /** Its plugins. What stands in their way is refused with a remedy. */
    List<Plugin> load() {
        jars.forEach(this::check);
        try {
            List<Plugin> plugins = layer().map(Unit::provided).orElseGet(this::instantiate);
            // Their declarations are read once here, where a failure can still be pinned on the jar.
            plugins.forEach(plugin -> Objects.requireNonNull(
                    plugin.id() + plugin.summary() + plugin.options().size()));
            return plugins;
        } catch (ServiceConfigurationError | LinkageError | RuntimeException failure) {
            throw new InputException(place + " " + explain(failure), failure);
        }
    }

    private void check(Jar jar) {
        if (!Release.serves(jar.api())) {
            throw new InputException(
                    jar.file() + " was built for version " + jar.api() + " of Nappe's API, and this is "
                            + Release.VERSION + ". Upgrade Nappe, or build the plugin against this version.");
        }
        Set<String> own = jars.stream().flatMap(other -> other.name().stream()).collect(Collectors.toSet());
        jar.needs().stream()
                .filter(name -> !name.equals(Jar.API)
                        && !own.contains(name)
                        && ModuleFinder.ofSystem().find(name).isEmpty())
                .findFirst()
                .ifPresent(name -> {
                    throw new InputException(
                            jar.file() + " needs the module " + name
                                    + ", which is missing. Put the plugin and the jars of its libraries together into a folder of their own.");
                });
    }

    /** There is no layer when Nappe runs on the class path, or when old libraries break the rules of modules. */
    private Optional<ModuleLayer> layer() {
        ModuleLayer parent = Plugin.class.getModule().getLayer();
        try {
            ModuleFinder finder = ModuleFinder.of(jars.stream().map(Jar::file).toArray(Path[]::new));
            List<String> roots = finder.findAll().stream()
                    .map(found -> found.descriptor().name())
                    .toList();
            boolean declared = jars.stream()
                    .allMatch(jar -> jar.module().isEmpty()
                            || jar.module().get().provides().stream()
                                    .flatMap(provides -> provides.providers().stream())
                                    .toList()
                                    .containsAll(jar.providers()));
            return parent == null || !declared
                    ? Optional.empty()
                    : Optional.of(parent.defineModulesWithOneLoader(
                            parent.configuration().resolve(finder, ModuleFinder.of(), roots),
                            Plugin.class.getClassLoader()));
        } catch (FindException | ResolutionException | LayerInstantiationException unfit) {
            return Optional.empty();
        }
    }

    private static List<Plugin> provided(ModuleLayer layer) {
        return Arrays.stream(Kind.values())
                .flatMap(kind -> ServiceLoader.load(layer, kind.service()).stream())
                .filter(provider -> layer.equals(provider.type().getModule().getLayer()))
                .<Plugin>map(ServiceLoader.Provider::get)
                .toList();
    }

    private List<Plugin> instantiate() {
        List<Plugin> plugins = new ArrayList<>();
        try {
            ClassLoader loader = new OwnFirst(jars);
            for (String name :
                    jars.stream().flatMap(jar -> jar.providers().stream()).toList()) {
                plugins.add(Class.forName(name, true, loader)
                        .asSubclass(Plugin.class)
                        .getConstructor()
                        .newInstance());
            }
        } catch (ReflectiveOperationException | MalformedURLException failure) {
            throw new IllegalStateException(failure);
        }
        return plugins;
    }

    private static String explain(Throwable failure) {
        if (failure instanceof UnsupportedClassVersionError) {
            return "was built for a newer Java. Run Nappe on that, or build the plugin with --release 17.";
        }
        if (failure instanceof NoClassDefFoundError || failure instanceof ClassNotFoundException) {
            return "needs the class " + String.valueOf(failure.getMessage()).replace('/', '.')
                    + ", which is missing. Put the plugin and the jars of its libraries together into a folder of their own.";
        }
        if (failure instanceof IncompatibleClassChangeError) {
            return "was built for another version of Nappe's API (" + failure.getMessage() + "). Build it against "
                    + Release.VERSION + ".";
        }
        return failure.getCause() != null
                ? explain(failure.getCause())
                : "failed to start (" + failure + "). Tell its author, or remove it.";
    }

    /** Prefers the unit's own version of a library to Nappe's. */
    private static final class OwnFirst extends URLClassLoader {
        static {
            registerAsParallelCapable();
        }

        OwnFirst(List<Jar> jars) throws MalformedURLException {
            super(urls(jars), Plugin.class.getClassLoader());
        }

        @Override
        protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            synchronized (getClassLoadingLock(name)) {
                Class<?> loaded = findLoadedClass(name);
                if (loaded != null) {
                    return loaded;
                }
                boolean own =
                        !name.startsWith(Jar.API + ".") && findResource(name.replace('.', '/') + ".class") != null;
                return own ? findClass(name) : super.loadClass(name, resolve);
            }
        }

        private static URL[] urls(List<Jar> jars) throws MalformedURLException {
            URL[] urls = new URL[jars.size()];
            for (int i = 0; i < urls.length; i++) {
                urls[i] = jars.get(i).file().toUri().toURL();
            }
            return urls;
        }
    }
}
