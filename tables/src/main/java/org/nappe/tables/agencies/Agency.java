package org.nappe.tables.agencies;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.nappe.api.series.Role;

/** What cannot be inferred from an agency's export. An agency is recognised by the headings that it always writes. */
public enum Agency {
    /** The Dutch weather service, which counts in tenths. */
    KNMI("stn", "yyyymmdd") {
        @Override
        public Meaning meaning(String heading) {
            String code = heading.toUpperCase(Locale.ROOT);
            if (code.matches("(FHX|FHN|FXX|TN|TX|T10N|RHX|PX|PN|VVN|VVX|UX|UN)H|WW|IX|[MRSOY]")) {
                return Meaning.code(heading);
            }
            boolean tenths = code.matches("RH|RHX|RD|EV24|T[GNXD]?|T10N|SQ|DR|FG|FHVEC|FH[XN]?|FXX?|FF|P[GXN]?");
            Role role = code.matches("RH|RD") ? Role.RAIN : code.matches("Q|P") ? Role.STATE : null;
            return new Meaning(heading, "", role, tenths, code.matches("RH|RHX|SQ"), false);
        }
    },
    /** The US Geological Survey, whose headings hold a parameter's code and a statistic's. */
    USGS("agency cd", "site no") {
        @Override
        public Meaning meaning(String heading) {
            if (heading.equalsIgnoreCase("lev_va")) {
                return Meaning.described(heading, "depth to water, feet below land surface", Role.LEVEL);
            }
            if (heading.equalsIgnoreCase("sl_lev_va")) {
                return Meaning.described(heading, "feet above the datum", Role.LEVEL);
            }
            Matcher codes = USGS_HEADING.matcher(heading);
            if (!codes.matches()) {
                return Meaning.plain(heading);
            }
            String statistic = switch (Objects.requireNonNullElse(codes.group(2), "")) {
                case "00001" -> " max";
                case "00002" -> " min";
                default -> "";
            };
            return switch (codes.group(1)) {
                case "00060" -> Meaning.described("discharge" + statistic, "cubic feet per second", null);
                case "00065" -> Meaning.described("gage height" + statistic, "feet", null);
                case "00045" -> Meaning.described("precipitation" + statistic, "inches", null);
                case "00010" -> Meaning.described("water temperature" + statistic, "°C", null);
                case "72019" -> Meaning.described("depth to water" + statistic, "feet below land surface", null);
                case "62610", "62611" ->
                    Meaning.described("groundwater level" + statistic, "feet above the datum", null);
                default -> Meaning.plain(heading);
            };
        }
    },
    /** The French weather service, whose columns in H give the hour of an extreme. */
    METEO_FRANCE("num poste") {
        @Override
        public Meaning meaning(String heading) {
            if (heading.matches("(?i)HT[NX]|HX[YI].*|HU[NX]|HFXI3S")) {
                return Meaning.code(heading);
            }
            return Meaning.described(
                    heading,
                    "",
                    heading.matches("(?i)RR1") ? Role.RAIN : heading.matches("(?i)ETPMON") ? Role.PET : null);
        }
    },
    /** The German weather service. */
    DWD("stations id", "mess datum") {
        @Override
        public Meaning meaning(String heading) {
            if (heading.matches("(?i)RSKF|RSF|RS_IND|WRTR")) {
                return Meaning.code(heading);
            }
            return Meaning.described(
                    heading,
                    "",
                    heading.matches("(?i)RS|R1") ? Role.RAIN : heading.matches("(?i)TT_TU") ? Role.TEMPERATURE : null);
        }
    },
    /** The French groundwater archive. */
    ADES("date de la mesure"),
    /** The Dutch groundwater archive. */
    DINOLOKET("locatie", "peildatum"),
    /** Anyone else. */
    OTHER;

    private static final Pattern USGS_HEADING = Pattern.compile("\\d+_(\\d{5})(?:_(\\d{5}))?");

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> marks;

    Agency(String... marks) {
        this.marks = List.of(marks);
    }

    /** The agency that writes a header with these {@link Names#words}. */
    public static Agency of(List<String> headings) {
        return Stream.of(values())
                .filter(agency -> headings.containsAll(agency.marks))
                .findFirst()
                .orElseThrow();
    }

    /** What the agency means by a heading. */
    public Meaning meaning(String heading) {
        return Meaning.plain(heading);
    }

    /** Whether the agency always writes the day before the month. */
    public boolean writesDayFirst() {
        return this == ADES || this == DINOLOKET;
    }
}
