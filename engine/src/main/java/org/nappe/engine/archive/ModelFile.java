package org.nappe.engine.archive;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.nappe.api.InputException;
import org.nappe.api.Plugin;
import org.nappe.engine.analysis.Forecaster;
import org.nappe.engine.plugins.Kind;
import org.nappe.engine.tasks.Workbench;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** A saved model: a zip of plain data, with no class names. The same model always gives the same bytes. */
public final class ModelFile {
    /** Raise it when the engine's part of the layout changes, and migrate the older layouts in {@link #read}. */
    private static final int FORMAT = 1;

    private static final String MANIFEST = "manifest.json";
    private static final String STATE = "state.json";
    private static final String NUMBERS = "numbers.bin";
    private static final int MOST_JSON_MB = 8;
    private static final int MOST_NUMBERS_MB = 96;
    private static final LocalDateTime NO_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);
    private static final JsonMapper JSON = JsonMapper.shared();

    private ModelFile() {}

    /** Writes a model, and leaves the stream open. */
    public static void write(Forecaster forecaster, Provenance provenance, OutputStream out) throws IOException {
        ByteArrayOutputStream numbers = new ByteArrayOutputStream();
        ObjectNode state = JSON.createObjectNode();
        state.putArray("stations").add(StateJson.write(forecaster.state(), numbers));
        ZipOutputStream zip = new ZipOutputStream(out);
        put(zip, MANIFEST, JSON.writerWithDefaultPrettyPrinter().writeValueAsBytes(manifest(forecaster, provenance)));
        put(zip, STATE, JSON.writeValueAsBytes(state));
        put(zip, NUMBERS, numbers.toByteArray());
        zip.finish();
    }

    /** Opens a model with the installed plugins. */
    public static Forecaster read(Path file, Workbench bench) {
        if (!Files.isRegularFile(file)) {
            throw new InputException("There is no model file " + file + ". Give the model.nappe of an earlier run.");
        }
        try (ZipFile zip = new ZipFile(file.toFile())) {
            int format = JSON.readTree(entry(zip, MANIFEST, MOST_JSON_MB))
                    .required("format")
                    .intValue();
            if (format > FORMAT) {
                throw new InputException(file + " has format " + format + ", from a newer Nappe; this one reads up to "
                        + FORMAT + ". Upgrade Nappe.");
            }
            JsonNode station = JSON.readTree(entry(zip, STATE, MOST_JSON_MB))
                    .required("stations")
                    .required(0);
            ByteBuffer numbers = ByteBuffer.wrap(entry(zip, NUMBERS, MOST_NUMBERS_MB));
            return Forecaster.restore(
                    StateJson.read(
                            station, numbers.order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer()),
                    bench);
        } catch (InputException refusal) {
            throw refusal;
        } catch (IOException | RuntimeException damage) {
            throw new InputException(
                    file + " is not a model file, or is cut off or damaged ("
                            + String.valueOf(damage.getMessage())
                                    .lines()
                                    .findFirst()
                                    .orElse("")
                            + "). Copy it again, or train the model again.",
                    damage);
        }
    }

    private static ObjectNode manifest(Forecaster forecaster, Provenance provenance) {
        ObjectNode manifest = JSON.createObjectNode()
                .put("format", FORMAT)
                .put("program", provenance.program())
                .put("seed", provenance.seed());
        ArrayNode plugins = manifest.putArray("plugins");
        for (Plugin plugin : forecaster.plugins()) {
            plugins.addObject()
                    .put("id", plugin.id())
                    .put("kind", Kind.of(plugin.getClass()).toString())
                    .put("state-version", plugin.stateVersion());
        }
        ArrayNode inputs = manifest.putArray("inputs");
        provenance
                .inputs()
                .forEach(input -> inputs.addObject().put("name", input.name()).put("sha256", input.sha256()));
        return manifest.set("settings", JSON.valueToTree(provenance.settings()));
    }

    private static void put(ZipOutputStream zip, String name, byte[] content) throws IOException {
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(NO_TIME);
        zip.putNextEntry(entry);
        zip.write(content);
        zip.closeEntry();
    }

    /** Reads no more than the limit, whatever size the entry claims. {@link ZipFile} leaves the checksum unchecked. */
    private static byte[] entry(ZipFile zip, String name, int mostMegabytes) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw new ZipException("it has no " + name);
        }
        try (InputStream in = zip.getInputStream(entry)) {
            byte[] content = in.readNBytes(mostMegabytes << 20);
            if (in.read() >= 0) {
                throw new ZipException(name + " inflates past the limit of " + mostMegabytes + " MB");
            }
            CRC32 checksum = new CRC32();
            checksum.update(content);
            if (checksum.getValue() != entry.getCrc()) {
                throw new ZipException(name + " fails its checksum");
            }
            return content;
        }
    }
}
