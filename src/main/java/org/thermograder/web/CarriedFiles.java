package org.thermograder.web;

import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/** A file as a preview page carries it to the step that confirms it, so that no server has to keep it. */
public final class CarriedFiles {
    /** In Base64 this leaves room, in a form of 2 MB, for the other fields. */
    private static final int MAX_PACKED_BYTES = 1_500_000;

    private CarriedFiles() {}

    /** Refuses a file that the form could not send back. */
    public static String toHiddenField(byte[] file) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream gzip = new GZIPOutputStream(packed)) {
            gzip.write(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        if (packed.size() > MAX_PACKED_BYTES) {
            throw Refusal.invalid(
                    "file",
                    "This file is over 1.5 MB even when compressed. Remove the sheets, columns or pictures that are not needed.");
        }
        return Base64.getUrlEncoder().encodeToString(packed.toByteArray());
    }

    public static byte[] fromHiddenField(@Nullable String field) {
        try (InputStream gzip = new GZIPInputStream(
                new ByteArrayInputStream(Base64.getUrlDecoder().decode(requireNonNullElse(field, ""))))) {
            byte[] file = gzip.readNBytes(Uploads.MAX_BYTES);
            if (gzip.read() != -1) {
                throw Faults.tooLarge();
            }
            return file;
        } catch (IOException | IllegalArgumentException e) {
            throw Refusal.invalid("The file did not come back whole. Upload it again.");
        }
    }
}
