package org.nappe.tables.cells;

import java.util.regex.Pattern;

/** Recognises units, in a row under the header or beside a number. */
public final class Units {
    private static final String BASE =
            "(mm|cm|m|km|ft|feet|in|inch|inches|l|ml|hm|cfs|cumecs?|met(er|re)s?|[°º]? ?[cfk]|deg ?[cf]"
                    + "|celsius|%|[hk]?pa|mbar|bar|[mk]?[jw]|[µμum]s|mg|s|sec|min|h|hr|d|day|j|jour|week|month|yr|a)(\\^?-?[123])?";
    private static final String DATUM = "( ?\\+? ?(ngf|nap|aod|od|asl|amsl|msl|bgl|nhn|nn|u\\.? ?nh?n))?";
    private static final Pattern UNIT = Pattern.compile(BASE + "( ?[/. ] ?" + BASE + "){0,2}" + DATUM);

    private Units() {}

    /** Whether the text is a unit such as m, mm/d or m³/s. */
    public static boolean isUnit(String text) {
        return UNIT.matcher(Names.key(text)).matches();
    }
}
