package io.ninepoint.web;

import io.ninepoint.input.BadInput;
import io.ninepoint.input.Source;
import io.ninepoint.input.Words;
import io.ninepoint.store.Home;
import io.ninepoint.text.Language;
import io.quarkus.logging.Log;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Loads the factory's own wording from the data directory, at start-up. */
@Singleton
class Translation {
    private static final int LARGEST = 256 * 1024;

    void load(@Observes StartupEvent start, Home home) {
        for (Language language : Language.values()) {
            load(language, home.root().resolve(language.bundleFile()));
        }
    }

    private static void load(Language language, Path file) {
        if (Files.exists(file)) {
            try {
                Messages.translate(language, Source.read(file, LARGEST).text())
                        .forEach(key -> Log.warnf("%s: no message is called %s", file, Words.quote(key)));
            } catch (BadInput | IllegalArgumentException | IOException e) {
                Log.warnf("The screens keep the shipped wording, as %s cannot be read: %s", file, e.getMessage());
            }
        }
    }
}
