package org.nappe.engine.plugins;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nappe.api.InputException;
import org.nappe.api.Plugin;
import org.nappe.api.State;

/** The installed plugins, by id. */
public final class Catalog {
    /** The id of the engine's blend of the installed models, which no plugin may take. */
    public static final String AUTO = "auto";

    private final SortedMap<String, Plugin> plugins = new TreeMap<>();

    private final Map<Plugin, Origin> origins;
    private final List<String> problems;

    /** A catalog of exactly these plugins. */
    public Catalog(List<? extends Plugin> found) {
        this(found, Map.of(), List.of());
    }

    Catalog(List<? extends Plugin> found, Map<Plugin, Origin> origins, List<String> problems) {
        this.origins = origins;
        this.problems = problems;
        for (Plugin plugin : found) {
            String id = plugin.id();
            if (!isId(id)) {
                throw new InputException("The plugin " + plugin.getClass().getName() + " has the id '" + id
                        + "'. Give it lower-case words joined by hyphens, other than '" + AUTO + "'.");
            }
            Plugin rival = plugins.putIfAbsent(id, plugin);
            if (rival != null && !rival.getClass().equals(plugin.getClass())) {
                throw new InputException("Two plugins have the id '" + id + "': "
                        + rival.getClass().getName() + " and "
                        + plugin.getClass().getName() + ". Remove one of them.");
            }
        }
    }

    /** The plugins that the service loader finds. */
    public static Catalog installed() {
        return Installation.load(List.of());
    }

    /** Whether a plugin may have this id. */
    public static boolean isId(String id) {
        return id.matches("[a-z][a-z0-9]*(-[a-z0-9]+)*") && !id.equals(AUTO);
    }

    /** Where a plugin came from. */
    public Origin origin(Plugin plugin) {
        return origins.getOrDefault(plugin, Origin.of(plugin.getClass()));
    }

    /** Why some plugins are not loaded, each with its remedy. */
    public List<String> problems() {
        return problems;
    }

    /** The plugins of one type, in the order of their ids. */
    public <P extends Plugin> List<P> all(Class<P> type) {
        return plugins.values().stream()
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }

    /** The plugin of this type and id, if it is installed. */
    public <P extends Plugin> Optional<P> find(Class<P> type, String id) {
        return Optional.ofNullable(plugins.get(id)).filter(type::isInstance).map(type::cast);
    }

    /** The plugin that the user named. */
    public <P extends Plugin> P require(Class<P> type, String id) {
        return find(type, id).orElseThrow(() -> {
            Kind kind = Kind.of(type);
            Stream<String> ids = all(type).stream().map(Plugin::id);
            List<String> known = (kind == Kind.MODEL ? Stream.concat(Stream.of(AUTO), ids) : ids).toList();
            return new InputException("No " + kind + " plugin has the id '" + id + "'. Use one of: "
                    + String.join(", ", known) + ". 'nappe plugins' describes them." + whyNot());
        });
    }

    /** A plugin's state, labelled with what is needed to open it in a later release. */
    public static State label(Plugin plugin, State state) {
        return State.builder()
                .text("plugin", plugin.id())
                .numbers("state-version", plugin.stateVersion())
                .part("state", state)
                .build();
    }

    /** The plugin that a {@linkplain #label labelled} state belongs to. */
    public <P extends Plugin> P owner(Class<P> type, State labelled) {
        String id = labelled.text("plugin");
        return find(type, id)
                .orElseThrow(() -> new InputException("The model file needs the " + Kind.of(type) + " plugin '" + id
                        + "', which is not installed. Give it with --plugins, or train the model again." + whyNot()));
    }

    /** The content of a {@linkplain #label labelled} state, in the layout that its plugin reads today. */
    public static State content(Plugin owner, State labelled) {
        int version = (int) labelled.number("state-version");
        if (version > owner.stateVersion()) {
            throw new InputException("The model file was saved by a newer version of the plugin '" + owner.id()
                    + "'. Upgrade the plugin, or train the model again.");
        }
        State state = labelled.part("state");
        return version == owner.stateVersion() ? state : owner.upgrade(state, version);
    }

    private String whyNot() {
        return problems.stream().map(problem -> " " + problem).collect(Collectors.joining());
    }
}
