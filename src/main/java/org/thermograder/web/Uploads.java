package org.thermograder.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** Reads the files that people upload with a form. */
public final class Uploads {
    public static final int MAX_BYTES = 8 << 20;

    private Uploads() {}

    /** A file input left empty still sends a part, with no name. */
    public static boolean isChosen(@Nullable FileUpload upload) {
        return upload != null && upload.fileName() != null && !upload.fileName().isEmpty();
    }

    /** For a form that takes a file or, failing that, pasted text. */
    public static byte[] fileOrText(@Nullable FileUpload upload, @Nullable String text) {
        return upload != null && isChosen(upload)
                ? bytes(upload)
                : requireNonNullElse(text, "").getBytes(UTF_8);
    }

    public static byte[] bytes(FileUpload upload) {
        try {
            return Files.readAllBytes(upload.uploadedFile());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
