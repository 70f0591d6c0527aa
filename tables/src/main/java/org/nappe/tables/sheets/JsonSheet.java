package org.nappe.tables.sheets;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.nappe.api.InputException;
import org.nappe.tables.cells.DateText;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;

/**
 * The longest list of records in a JSON document, as web services give them. Their keys are the header.
 *
 * @param list which of the document's lists it is, counting from 0
 */
record JsonSheet(Path file, int list, List<String> keys) implements Sheet {
    private static final Pattern START = Pattern.compile("\\s*(\\{\\s*[\"}]|\\[\\s*[{\\]])");
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(Limits.ROW_CHARACTERS)
                    .build())
            .build();

    static boolean isJson(Path file) throws IOException {
        try (Reader in = new TextDecoder(file)) {
            char[] start = new char[200];
            return START.matcher(new String(start, 0, Math.max(0, in.read(start))))
                    .lookingAt();
        }
    }

    static JsonSheet open(Path file, Notices notices) {
        Map<Integer, Set<String>> keys = new HashMap<>();
        Map<Integer, Long> counts = new TreeMap<>();
        Map<String, String> envelope = new JsonSheet(file, -1, List.of()).walk((list, record) -> {
            Set<String> seen = keys.computeIfAbsent(list, key -> new LinkedHashSet<>());
            seen.addAll(record.keySet());
            if (seen.size() > Limits.COLUMNS || keys.size() > Limits.COLUMNS) {
                throw new InputException(
                        file + " has more than the limit of " + Limits.COLUMNS + " keys. Give a list of like records.");
            }
            boolean dated = record.values().stream().anyMatch(value -> DateText.parse(value) != null);
            counts.merge(list, dated ? 1L : 0L, Long::sum);
        });
        int list = counts.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .orElseThrow(() ->
                        new InputException(file + " holds no list of records. Check that the request found data."))
                .getKey();
        if (!envelope.getOrDefault("next", "").isEmpty()) {
            String total = envelope.containsKey("count")
                    ? ", with " + counts.get(list) + " of " + envelope.get("count") + " records"
                    : "";
            notices.warn(
                    file,
                    "this is only one page of several" + total + ". Download the other pages, and give them all.");
        }
        return new JsonSheet(file, list, List.copyOf(keys.getOrDefault(list, Set.of())));
    }

    @Override
    public char separator() {
        return TYPED;
    }

    @Override
    public String place(long line) {
        return file + ", record " + line;
    }

    @Override
    public void scan(Consumer<Row> rows) {
        rows.accept(new Row(0, keys, false));
        AtomicLong count = new AtomicLong();
        walk((index, record) -> {
            if (index == list) {
                rows.accept(new Row(
                        count.incrementAndGet(),
                        keys.stream().map(key -> record.getOrDefault(key, "")).toList(),
                        false));
            }
        });
    }

    /** Hands over the records of every outermost list, and returns the values that lie outside all lists. */
    private Map<String, String> walk(BiConsumer<Integer, Map<String, String>> records) {
        Map<String, String> envelope = new HashMap<>();
        try (Reader text = new TextDecoder(file);
                JsonParser json = JSON.createParser(ObjectReadContext.empty(), text)) {
            int lists = 0;
            for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
                if (token == JsonToken.START_ARRAY) {
                    while (json.nextToken() != JsonToken.END_ARRAY) {
                        if (json.currentToken() == JsonToken.START_OBJECT) {
                            records.accept(lists, flatten(json, new LinkedHashMap<>()));
                        } else {
                            json.skipChildren();
                        }
                    }
                    lists++;
                } else if (token.isScalarValue() && (json.currentName() + "").matches("next|count")) {
                    envelope.put(json.currentName(), scalar(json));
                }
            }
        } catch (IOException failure) {
            throw Sheets.unreadable(file, failure);
        } catch (JacksonException malformed) {
            String line = malformed.getLocation() == null
                    ? ""
                    : ", line " + malformed.getLocation().getLineNr();
            throw new InputException(
                    file + line + ": the JSON is damaged, cut off or past a limit. Download it again.", malformed);
        }
        return envelope;
    }

    /** The values of an object and of the objects inside it. Of two with one key, the later counts. */
    private Map<String, String> flatten(JsonParser json, Map<String, String> record) {
        for (String key = json.nextName(); key != null; key = json.nextName()) {
            JsonToken value = json.nextToken();
            if (value == JsonToken.START_OBJECT) {
                flatten(json, record);
            } else if (value == JsonToken.START_ARRAY) {
                json.skipChildren();
            } else {
                record.put(key, scalar(json));
                Limits.checkColumns(this, 1, record.size());
            }
        }
        return record;
    }

    private static String scalar(JsonParser json) {
        return switch (json.currentToken()) {
            case VALUE_NULL -> "";
            case VALUE_NUMBER_FLOAT -> WorkbookSheet.exact(json.getDoubleValue());
            default -> Row.trim(json.getString());
        };
    }
}
