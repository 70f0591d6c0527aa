package org.nappe.app.distribution;

import java.io.File;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nappe.api.InputException;

/** The modules that Nappe runs on, and those of them that some plugins need. */
final class Modules {
    private final Map<String, ModuleReference> all;

    Modules() {
        String path = System.getProperty("jdk.module.path");
        if (path == null || !Modules.class.getModule().isNamed()) {
            throw new InputException(
                    "'package' copies Nappe's modules, and this Nappe runs on the class path. Start it with ./nappe.");
        }
        all =
                ModuleFinder.of(Arrays.stream(path.split(File.pathSeparator, -1))
                                .map(Path::of)
                                .toArray(Path[]::new))
                        .findAll()
                        .stream()
                        .collect(Collectors.toMap(found -> found.descriptor().name(), found -> found));
    }

    /** Every jar but those that only plugins which are left out lead to, and those that cannot run without such. */
    List<Path> jars(Set<String> chosen, Set<String> leftOut) {
        Set<String> dropped = reached(leftOut.stream());
        dropped.removeAll(reached(Stream.concat(
                chosen.stream(), Stream.of(Modules.class.getModule().getName()))));
        return all.keySet().stream()
                .filter(name -> Collections.disjoint(reached(Stream.of(name)), dropped))
                .sorted()
                .map(name ->
                        Path.of(Objects.requireNonNull(all.get(name)).location().orElseThrow()))
                .toList();
    }

    private Set<String> reached(Stream<String> roots) {
        Set<String> reached = new HashSet<>();
        Deque<String> open = roots.collect(Collectors.toCollection(ArrayDeque::new));
        while (!open.isEmpty()) {
            ModuleReference module = all.get(open.pop());
            if (module != null && reached.add(module.descriptor().name())) {
                module.descriptor().requires().stream()
                        .filter(needs -> !needs.modifiers().contains(ModuleDescriptor.Requires.Modifier.STATIC))
                        .forEach(needs -> open.add(needs.name()));
            }
        }
        return reached;
    }
}
