package io.ninepoint.web.pdf;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jboss.logging.Logger;

/**
 * The data directory's font and the installed fonts. The folders are listed at each call, so a new font needs no restart,
 * but a file is read only once unless it changes. One thread at a time may use it.
 */
final class FontFiles {
    private static final Logger LOG = Logger.getLogger(FontFiles.class);
    private static final int DEEPEST_FOLDER = 8;

    private final Path ownFile;
    private final List<Path> folders;
    private final Map<Path, Known> known = new HashMap<>();

    private record Known(long size, FileTime changed, List<FontFace> faces) {}

    FontFiles(Path ownFile, List<Path> folders) {
        this.ownFile = ownFile;
        this.folders = folders;
    }

    /** Where the operating system keeps fonts, for all users and for this one. */
    static List<Path> usualFolders(String system, String userHome, Map<String, String> environment) {
        if (system.startsWith("Windows")) {
            return List.of(
                    Path.of(environment.getOrDefault("WINDIR", "C:\\Windows"), "Fonts"),
                    Path.of(
                            environment.getOrDefault("LOCALAPPDATA", userHome + "/AppData/Local"),
                            "Microsoft/Windows/Fonts"));
        }
        return (system.startsWith("Mac")
                        ? Stream.of("/System/Library/Fonts", "/Library/Fonts", userHome + "/Library/Fonts")
                        : Stream.of(
                                "/usr/share/fonts",
                                "/usr/local/share/fonts",
                                environment.getOrDefault("XDG_DATA_HOME", userHome + "/.local/share") + "/fonts",
                                userHome + "/.fonts"))
                .map(Path::of)
                .toList();
    }

    List<FontFace> own() {
        return facesAt(ownFile);
    }

    List<FontFace> installed() {
        return folders.stream().flatMap(folder -> facesAt(folder).stream()).toList();
    }

    private List<FontFace> facesAt(Path start) {
        List<FontFace> faces = new ArrayList<>();
        try {
            Files.walkFileTree(start, Set.of(FileVisitOption.FOLLOW_LINKS), DEEPEST_FOLDER, new SimpleFileVisitor<>() {
                @Override
                public FileVisitResult visitFile(Path file, BasicFileAttributes about) {
                    if (about.isRegularFile() && file.toString().matches("(?is).*\\.tt[fc]")) {
                        faces.addAll(facesIn(file, about));
                    }
                    return FileVisitResult.CONTINUE;
                }

                @Override
                public FileVisitResult visitFileFailed(Path file, IOException absentOrUnreadable) {
                    return FileVisitResult.CONTINUE;
                }
            });
        } catch (IOException e) {
            LOG.warnf("The fonts in %s cannot all be listed (%s)", start, e.getMessage());
        }
        return faces;
    }

    private List<FontFace> facesIn(Path file, BasicFileAttributes about) {
        Known before = known.get(file);
        if (before != null && before.size() == about.size() && before.changed().equals(about.lastModifiedTime())) {
            return before.faces();
        }
        List<FontFace> faces = List.of();
        try {
            faces = FontFace.allIn(file);
        } catch (IOException | RuntimeException | OutOfMemoryError damaged) {
            // A damaged table can claim any size.
            LOG.logf(
                    file.equals(ownFile) ? Logger.Level.WARN : Logger.Level.DEBUG,
                    "%s is not used for PDFs, because it cannot be read as a TrueType font (%s)",
                    file,
                    damaged.getMessage());
        }
        // A file that may not be read yet is tried again: a change of its permissions does not change its time.
        if (Files.isReadable(file)) {
            known.put(file, new Known(about.size(), about.lastModifiedTime(), faces));
        }
        return faces;
    }
}
