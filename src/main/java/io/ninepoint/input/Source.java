package io.ninepoint.input;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/**
 * A user's text file, decoded, with the name that messages call it by.
 *
 * @param stored it was accepted once and is now in the database, so a stricter release must still read it
 * @param legacyEncoding its bytes were not Unicode, so any character beyond ASCII is a guess
 */
public record Source(
        String name,
        String text,
        boolean stored,
        @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean legacyEncoding) {
    public Source(String name, String text, boolean stored) {
        this(name, text, stored, false);
    }

    public Source(String name, String text) {
        this(name, text, false);
    }

    /** Reads a file however it was saved, and refuses one that is longer than {@code maxBytes}. */
    public static Source read(Path file, int maxBytes) {
        return decode(file.toString(), bytesOf(file, maxBytes), maxBytes);
    }

    /** At most one byte more than {@code maxBytes}, which shows that the file is longer. */
    public static byte[] bytesOf(Path file, int maxBytes) {
        String name = file.toString();
        if (Files.isDirectory(file)) {
            throw new BadInput(name, 0, "this is a folder", "Specify a file");
        }
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(maxBytes + 1);
        } catch (NoSuchFileException e) {
            throw new BadInput(name, 0, "there is no such file", "Check the path");
        } catch (IOException e) {
            throw new BadInput(name, 0, "the file cannot be read (" + e + ")", "Check its permissions");
        }
    }

    public static Source decode(String name, byte[] bytes, int maxBytes) {
        if (bytes.length > maxBytes) {
            throw new BadInput(
                    name,
                    0,
                    "the file is larger than " + maxBytes / 1024 + " KiB",
                    "Check that it is the correct file");
        }
        return Decoding.source(name, bytes);
    }
}
