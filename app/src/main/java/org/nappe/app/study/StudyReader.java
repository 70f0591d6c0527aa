package org.nappe.app.study;

import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.nappe.api.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.dataformat.toml.TomlMapper;

/** Turns a study file into the command line that it stands for, so that keys and flags share one parser. */
public final class StudyReader {
    private static final int MOST_BYTES = 4 << 20;

    private final Path file;
    private final JsonNode study;

    /** Reads a study file. */
    public StudyReader(Path file) {
        this.file = file;
        try {
            if (!Files.isRegularFile(file) || Files.size(file) > MOST_BYTES) {
                throw new InputException(
                        "There is no study file " + file + ". Give a TOML file, such as a run's study.toml.");
            }
            study = new TomlMapper().readTree(Files.readString(file).replaceFirst("^\uFEFF", ""));
        } catch (CharacterCodingException notText) {
            throw new InputException(file + " is not UTF-8 text. Save it as UTF-8.", notText);
        } catch (IOException failure) {
            throw new InputException(file + " cannot be read (" + failure + "). Check its permissions.", failure);
        } catch (JacksonException malformed) {
            String line = malformed.getLocation() == null
                    ? ""
                    : ", line " + malformed.getLocation().getLineNr();
            throw new InputException(
                    file + line + ": " + malformed.getOriginalMessage() + ". Write each setting as key = \"value\".",
                    malformed);
        }
    }

    /**
     * The arguments for one of the given commands.
     *
     * @param overrides flags from the command line, as {@code --name=value}, which replace the study's keys
     */
    public List<String> arguments(Map<String, CommandLine> commands, List<String> overrides) {
        String name = study.path("command").isString() ? study.path("command").stringValue() : "";
        CommandLine command = commands.get(name);
        if (command == null) {
            throw new InputException(file + (name.isEmpty() ? " names no command" : ": '" + name + "' is not a command")
                    + ". Write command = \"NAME\", with one of: " + String.join(", ", commands.keySet()) + ".");
        }
        Map<String, ArgSpec> keys = keys(command);
        List<String> arguments = new ArrayList<>(List.of(name));
        study.forEachEntry((key, value) -> {
            if (!key.equals("command") && !keys.containsKey(key)) {
                throw new InputException(file + ": '" + name + "' has no setting '" + key + "'. Use one of: "
                        + String.join(", ", keys.keySet()) + ".");
            }
            if (keys.get(key) instanceof OptionSpec option
                    && overrides.stream().noneMatch(flag -> flag.startsWith("--" + key + "="))) {
                values(option, value, "").forEach(text -> arguments.add("--" + key + "=" + text));
            }
        });
        arguments.addAll(overrides);
        arguments.add("--");
        for (PositionalParamSpec positional : command.getCommandSpec().positionalParameters()) {
            if (!study.has(key(positional))) {
                if (positional.arity().min() == 0) {
                    continue;
                }
                throw new InputException(
                        file + " lacks the key '" + key(positional) + "'. Add it, with the path or paths.");
            }
            arguments.addAll(values(positional, study.get(key(positional)), ""));
        }
        return arguments;
    }

    private static Map<String, ArgSpec> keys(CommandLine command) {
        Map<String, ArgSpec> keys = new TreeMap<>();
        command.getCommandSpec().args().forEach(arg -> keys.put(key(arg), arg));
        keys.keySet().removeAll(Set.of("help", "version", "allow-external", "spark"));
        return keys;
    }

    /** An option's key is its flag. That of the positional FILE... is "files". */
    private static String key(ArgSpec arg) {
        return arg instanceof OptionSpec option
                ? option.longestName().substring(2)
                : arg.paramLabel().toLowerCase(Locale.ROOT) + (arg.isMultiValue() ? "s" : "");
    }

    /** A list repeats its flag, and a table gives dotted names, as {@code --set} takes them. */
    private List<String> values(ArgSpec arg, JsonNode value, String dotted) {
        List<String> values = new ArrayList<>();
        if (value.isArray()) {
            value.forEach(element -> values.addAll(values(arg, element, dotted)));
        } else if (value.isObject()) {
            value.forEachEntry(
                    (key, inner) -> values.addAll(values(arg, inner, dotted.isEmpty() ? key : dotted + "." + key)));
        } else if (List.of(arg.auxiliaryTypes()).contains(Path.class)) {
            values.add(file.resolveSibling(value.asString()).toString());
        } else {
            values.add((dotted.isEmpty() ? "" : dotted + "=") + value.asString());
        }
        return values;
    }
}
