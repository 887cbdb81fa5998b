package io.ninepoint.catalog;

import io.ninepoint.access.Actor;
import io.ninepoint.access.Role;
import io.ninepoint.catalog.TextValidator.ValidText;
import io.ninepoint.store.Home;
import java.nio.file.Path;
import java.util.Optional;

/**
 * A file without errors, on its way into the database.
 *
 * @param origin the author that its version is given
 */
record TextFile(ValidText valid, Path path, Actor origin) {
    static final Actor SHIPPED = new Actor("server:shipped", "server:shipped", Role.ENGINEER);
    static final Actor OWN = new Actor("server:file", "server:file", Role.ENGINEER);

    static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("\\.\\w+$", "");
    }

    /** The version that has this very text, in whatever state. */
    Optional<Version> storedIn(Versions versions) {
        return versions.known(valid.kind(), valid.name()).stream()
                .flatMap(history -> history.versions().stream())
                .filter(each -> each.text().equals(valid.text()))
                .findFirst();
    }

    /** Stores it as a draft. Only inside a write. */
    Version addTo(Versions versions, Home home) {
        String note = origin.equals(SHIPPED)
                ? "Shipped with Ninepoint"
                : "From the file " + home.root().relativize(path);
        return versions.add(origin, valid, note, null);
    }
}
