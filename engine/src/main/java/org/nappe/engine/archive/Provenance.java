package org.nappe.engine.archive;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;

/**
 * Where a model came from.
 *
 * @param program the version of Nappe that trained it
 * @param settings the study's keys and values, without its paths
 */
public record Provenance(String program, long seed, Map<String, Object> settings, List<Input> inputs) {
    /** An input file, known by its name and the SHA-256 hash of its content. */
    public record Input(String name, String sha256) {
        /** Hashes a file. */
        public static Input of(Path file) {
            try (InputStream content = Files.newInputStream(file)) {
                MessageDigest digest = MessageDigest.getInstance("SHA-256");
                new DigestInputStream(content, digest).transferTo(OutputStream.nullOutputStream());
                return new Input(file.getFileName().toString(), HexFormat.of().formatHex(digest.digest()));
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            } catch (NoSuchAlgorithmException impossible) {
                throw new AssertionError("Every JDK has SHA-256", impossible);
            }
        }
    }
}
