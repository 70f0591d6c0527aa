package org.nappe.api.series;

/**
 * One column of the engine's feature table, in its natural unit. Its value for an origin depends on nothing after that
 * origin. Only the engine implements this interface.
 */
public interface Feature {
    /** A name that is unique in its table and stays the same in later releases. */
    String name();

    /** How the feature is made. */
    Kind kind();

    /** The role of the series it is made from. Snow, soil water and recharge count as rain. */
    Role role();

    /** The half-life in days of an exponential average, the days until a coming input's periods begin, or else 0. */
    double halfLife();

    /**
     * The value {@code lag} periods before {@code origin}, as known at {@code origin}, or NaN. A feature of the target
     * is known at observed origins only, where earlier gaps are bridged by straight lines.
     */
    double value(int origin, int lag);

    /** The ways in which features are made. Later releases may add kinds. */
    enum Kind {
        /** An input as it is. */
        INPUT,
        /** A store or an exponential average, driven by inputs. */
        MEMORY,
        /** A sine or cosine of the time of year. */
        SEASON,
        /** The target as it is. */
        TARGET,
        /** The target's change since the period before. */
        CHANGE,
        /** The target less its own exponential average. */
        DEPARTURE,
        /** A trait of the site, in a pool of stations. */
        ATTRIBUTE,
        /**
         * The mean of an input over some periods after the origin. It exists only if the user asks for true weather.
         */
        COMING;

        /** Whether such features need the target, which a simulation never sees. */
        public boolean needsTarget() {
            return this == TARGET || this == CHANGE || this == DEPARTURE;
        }
    }
}
