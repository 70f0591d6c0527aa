package org.nappe.tables.cells;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The months' names and their abbreviations, in English, French, German, Dutch, Spanish and Italian. */
public final class MonthNames {
    private static final List<String> NAMES = List.of(
            "january janvier januar janner januari enero gennaio",
            "february fevrier februar februari febrero febbraio",
            "march mars marz maerz mrz maart mrt marzo",
            "april avril abril aprile",
            "may mai mei mayo maggio",
            "june juin juni junio giugno",
            "july juillet juli julio luglio",
            "august aout augustus agosto",
            "september septembre septiembre settembre",
            "october octobre oktober octubre ottobre",
            "november novembre noviembre",
            "december decembre dezember diciembre dicembre");
    private static final Map<String, Integer> MONTHS = months();

    private MonthNames() {}

    /** The month, from 1, that a word names or begins to name, or 0. */
    public static int month(String word) {
        return MONTHS.getOrDefault(Names.key(word).replace(".", ""), 0);
    }

    private static Map<String, Integer> months() {
        Map<String, Integer> months = new HashMap<>();
        for (int month = 1; month <= NAMES.size(); month++) {
            for (String name : NAMES.get(month - 1).split(" ", -1)) {
                for (int length = 3; length <= name.length(); length++) {
                    months.merge(name.substring(0, length), month, (one, other) -> one.equals(other) ? one : 0);
                }
            }
        }
        return Map.copyOf(months);
    }
}
