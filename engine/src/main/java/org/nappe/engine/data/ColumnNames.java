package org.nappe.engine.data;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.nappe.api.series.Role;

/** Guesses what a column measures from its name, in English, French, German and Dutch, and from agencies' codes. */
final class ColumnNames {
    private static final Pattern HIGHEST = words("tx|txk|tmax|tasmax|(t|temp\\w*) max\\w*|max\\w* temp\\w*");
    private static final Pattern LOWEST = words("tn|tnk|tmin|tasmin|(t|temp\\w*) min\\w*|min\\w* temp\\w*");

    /** Tried in order: the first that matches decides. */
    private static final List<Rule> RULES = List.of(
            new Rule(
                    Role.STATE, words("water temp\\w*|soil temp\\w*|temp\\w* (water|eau|soil|sol)|humid\\w*|pressure")),
            new Rule(Role.PET, words("pet|etp|et|et0|eto|etref|ev24|pe|\\w*evap\\w*|\\w*verdunstung|\\w*verdamping")),
            new Rule(
                    Role.RAIN,
                    words("rain\\w*|precip\\w*|prec|prcp|ppt|pr|rr|rsk|ptot|pluie\\w*|pluvio\\w*|niederschlag\\w*"
                            + "|regen\\w*|neerslag\\w*|^p( mm.*)?$")),
            new Rule(
                    Role.TEMPERATURE,
                    words("temp|temperatu\\w*|lufttemp\\w*|tg|tm|tmk|tavg|tmean|tmoy|tas|t2m|^t( c)?$")),
            new Rule(
                    Role.AMOUNT,
                    words("pump\\w*|pompage\\w*|abstraction\\w*|extraction\\w*|withdrawal\\w*|entnahme\\w*"
                            + "|prelevement\\w*|onttrekking\\w*|irrigation\\w*")),
            new Rule(
                    Role.FLOW,
                    words("\\w*flow|discharge|runoff|q|qobs|qmm|qls|qmnj|debit\\w*|abfluss\\w*|durchfluss\\w*|afvoer"
                            + "|debiet|cfs|m3 s")),
            new Rule(
                    Role.LEVEL,
                    words("\\w*level\\w*|heads?|stage|depth|gwl|niveau\\w*|cote|piezo\\w*|\\w*stand|profondeur")));

    private ColumnNames() {}

    /** The role that a name suggests, or {@link Role#STATE} if it suggests none. */
    static Role role(String name) {
        if (isHighestTemperature(name) || isLowestTemperature(name)) {
            return Role.STATE;
        }
        String words = normalise(name);
        return RULES.stream()
                .filter(rule -> rule.pattern().matcher(words).find())
                .map(Rule::role)
                .findFirst()
                .orElse(Role.STATE);
    }

    static boolean isHighestTemperature(String name) {
        return HIGHEST.matcher(normalise(name)).find();
    }

    static boolean isLowestTemperature(String name) {
        return LOWEST.matcher(normalise(name)).find();
    }

    private static String normalise(String name) {
        return Normalizer.normalize(name.replaceAll("(\\p{Ll}{2})(\\p{Lu})", "$1 $2"), Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", " ")
                .strip();
    }

    private static Pattern words(String alternatives) {
        return Pattern.compile("\\b(" + alternatives + ")\\b");
    }

    private record Rule(Role role, Pattern pattern) {}
}
