package org.nappe.tables.cells;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.nappe.api.series.Role;

/** Guesses what a column measures from its name, in English, French, German and Dutch, and from agencies' codes. */
public final class Quantities {
    private static final Pattern HIGHEST = Names.anyOf("tx|txk|tmax|tasmax|(t|temp\\w*) max\\w*|max\\w* temp\\w*");
    private static final Pattern LOWEST = Names.anyOf("tn|tnk|tmin|tasmin|(t|temp\\w*) min\\w*|min\\w* temp\\w*");
    private static final String DEPTHS = "depths?|profondeur|dtw|m?bg[ls]|m?btoc|\\w*flurabstand|abstich|diepte";
    private static final Pattern DEPTH = Names.anyOf(DEPTHS + "|below (land|ground|surface)|unter \\w+|t o v m[pv]");
    private static final Pattern INCHES = Names.anyOf("inch|inches|in$");
    private static final Pattern NAMELESS = Pattern.compile(
            "(values?|valeurs?|val|wert|messwert|waarde|valor|result\\w*( obs.*)?|data|reading|measurement|mesure|obs|observed)");

    /** Tried in order: the first that matches decides. */
    private static final List<Rule> RULES = List.of(
            new Rule(
                    Role.STATE,
                    "water temp\\w*|soil temp\\w*|temp\\w* (water|eau|soil|sol)|humid\\w*|pressure|snow ?depth"),
            new Rule(Role.PET, "pet|etp|et|et0|eto|etref|ev24|pe|\\w*evap\\w*|\\w*verdunstung|\\w*verdamping"),
            new Rule(
                    Role.RAIN,
                    "rain\\w*|precip\\w*|prec|prcp|ppt|pr|rr|rsk|ptot|pluie\\w*|pluvio\\w*|niederschlag\\w*"
                            + "|regen\\w*|neerslag\\w*|^p( mm.*)?$"),
            new Rule(Role.TEMPERATURE, "temp|temperatu\\w*|lufttemp\\w*|tg|tm|tmk|tavg|tmean|tmoy|tas|t2m|^t( c)?$"),
            new Rule(
                    Role.AMOUNT,
                    "pump\\w*|pompage\\w*|abstraction\\w*|extraction\\w*|withdrawal\\w*|entnahme\\w*"
                            + "|prelevement\\w*|onttrekking\\w*|irrigation\\w*"),
            new Rule(
                    Role.FLOW,
                    "\\w*flows?|discharge|runoff|q|qobs|qmm|qls|qmn? ?j|debit\\w*|abfluss\\w*|durchfluss\\w*|afvoer"
                            + "|debiet|cfs|m3 s|l s"),
            new Rule(
                    Role.LEVEL,
                    "\\w*level\\w*|heads?|stage|gau?ge height|gwl|niveau\\w*|cote|piezo\\w*|\\w*stand|hauteur|"
                            + DEPTHS));

    private Quantities() {}

    /** The role that a name suggests, or {@link Role#STATE} if it suggests none. */
    public static Role role(String name) {
        return recognise(name).orElse(Role.STATE);
    }

    /** Whether a name says what was measured. */
    public static boolean isQuantity(String name) {
        return recognise(name).isPresent();
    }

    /** Whether a name says no more than "value" does. */
    public static boolean isNameless(String name) {
        return NAMELESS.matcher(Names.words(Names.withoutUnit(name))).matches();
    }

    /** Whether the words are those for a day's highest temperature. */
    public static boolean isHighestTemperature(String name) {
        return HIGHEST.matcher(Names.words(name)).find();
    }

    /** Whether the words are those for a day's lowest temperature. */
    public static boolean isLowestTemperature(String name) {
        return LOWEST.matcher(Names.words(name)).find();
    }

    /** Whether the words are those for a distance down to the water. */
    public static boolean isDepth(String text) {
        return DEPTH.matcher(Names.words(text)).find();
    }

    /** Whether the words name inches. */
    public static boolean isInInches(String text) {
        return INCHES.matcher(Names.words(text)).find();
    }

    private static Optional<Role> recognise(String name) {
        if (isHighestTemperature(name) || isLowestTemperature(name)) {
            return Optional.of(Role.STATE);
        }
        String words = Names.words(name);
        return RULES.stream()
                .filter(rule -> rule.pattern().matcher(words).find())
                .map(Rule::role)
                .findFirst();
    }

    private record Rule(Role role, Pattern pattern) {
        Rule(Role role, String alternatives) {
            this(role, Names.anyOf(alternatives));
        }
    }
}
