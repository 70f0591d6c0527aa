package org.nappe.api;

import java.util.List;

/**
 * What every kind of plugin declares. Help text and the validation of options come from these declarations.
 *
 * <p>A plugin is found by {@link java.util.ServiceLoader}, created once and shared between threads, so it keeps no
 * state of its own.
 */
public interface Plugin {
    /** The name users type: lower-case words joined by hyphens, unique among all installed plugins. */
    String id();

    /** One sentence on what the method is. */
    String summary();

    /** The options users may give as {@code --set ID.option=value}. */
    default List<Option<?>> options() {
        return List.of();
    }

    /** The kinds of plugin that it asks {@link Context#plugins} for, so that a bundle brings them along. */
    default List<Class<? extends Plugin>> needs() {
        return List.of();
    }

    /** The version of the layout of this plugin's {@link State}. Raise it when the layout changes. */
    default int stateVersion() {
        return 1;
    }

    /** Rewrites a state saved under an earlier {@link #stateVersion()} in today's layout. */
    default State upgrade(State state, int version) {
        throw new InputException("The plugin '" + id() + "' cannot read version " + version
                + " of its saved state. Train the model again.");
    }
}
