package io.ninepoint.input;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The files that come with the product, in the folder that the launcher names. */
public final class Shipped {
    private Shipped() {}

    public static Path recipes() {
        return Path.of(System.getProperty("ninepoint.root", "")).resolve("recipes");
    }

    public static Path panels() {
        return recipes().resolve("panels");
    }

    public static Path limits() {
        return recipes().resolve("limits");
    }

    /** The YAML files directly in a folder, by name; none if there is no such folder. */
    public static List<Path> yamlFiles(Path folder) {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(Shipped::isYaml).sorted().toList();
        } catch (IOException e) {
            throw new BadInput(folder.toString(), 0, "the folder cannot be read (" + e + ")", "Check its permissions");
        }
    }

    public static boolean isYaml(Path file) {
        return String.valueOf(file.getFileName()).matches("(?i)[^.].*\\.ya?ml") && Files.isRegularFile(file);
    }

    /** A command's argument as a file: a name shipped in {@code folder}, else a path. */
    public static Path find(String nameOrPath, Path folder, String what) {
        Map<String, Path> shipped = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        yamlFiles(folder)
                .forEach(file -> shipped.put(String.valueOf(file.getFileName()).replaceFirst("\\.\\w+$", ""), file));
        Path file = shipped.get(nameOrPath);
        if (file != null) {
            return file;
        }
        if (nameOrPath.isEmpty() || !new File(nameOrPath).exists()) {
            throw new BadInput(
                    Words.quote(nameOrPath) + " is neither a shipped " + what + " nor a file",
                    Words.suggest(nameOrPath, shipped.keySet()));
        }
        return Path.of(nameOrPath);
    }
}
