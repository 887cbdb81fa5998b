package io.ninepoint.instrument;

import io.ninepoint.link.Step;
import io.ninepoint.link.Wire;
import io.ninepoint.text.Text;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import org.jspecify.annotations.Nullable;

/** The settings and warnings that a driver has found. Any thread may set or read them. */
public final class SelfReport {
    private static final int MOST_ASKINGS = 2;

    private final Map<String, String> settings = new ConcurrentSkipListMap<>();
    private final Map<String, String> applied = new ConcurrentSkipListMap<>();
    private final Map<String, Warning> warnings = new ConcurrentSkipListMap<>();
    private int askingsLeft = MOST_ASKINGS;
    private boolean due = true;

    SelfReport() {}

    /** @param value absent if it is not known */
    public void setting(String name, @Nullable String value) {
        if (value == null) {
            settings.remove(name);
        } else {
            settings.put(name, value);
        }
    }

    /** For a value from the station file. It is never forgotten, as each set-up sends it again. */
    public void applied(String name, String value) {
        applied.put(name, value);
    }

    public void warnIf(boolean holds, String code, Text text) {
        if (holds) {
            warnings.put(code, new Warning(code, text.english(), text.message()));
        } else {
            warnings.remove(code);
        }
    }

    /** The instrument may have been switched off, swapped or set by hand, so it is asked again. */
    public void forget() {
        settings.clear();
        warnings.clear();
        askingsLeft = MOST_ASKINGS;
        due = true;
    }

    /** Questions that fail are left out when the link tries again, so an instrument that ignores them still works. */
    void askIfDue(Step questions, Wire wire) {
        if (due) {
            due = false;
            askingsLeft--;
            questions.run(wire);
            askingsLeft = 0;
        }
    }

    /** Without it, one corrupt reply would keep the settings off every record until the port is opened again. */
    void allowSecondAsking() {
        due = askingsLeft > 0;
    }

    Identity of(Identity unit) {
        Map<String, String> all = new HashMap<>(settings);
        all.putAll(applied);
        return new Identity(unit.model(), unit.serial(), unit.firmware(), all, List.copyOf(warnings.values()));
    }
}
