package io.ninepoint.engine;

import io.ninepoint.input.Source;
import io.ninepoint.link.EquipmentFault;
import io.ninepoint.station.Lamp;
import io.ninepoint.station.Slot;
import io.ninepoint.station.Stored;
import io.ninepoint.time.Clock;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes a run to its journal, and keeps what may be shown: nothing that the journal does not have. */
final class DurableRecord {
    private final Journal journal;
    private final Consumer<Run> watcher;
    private final Clock clock;
    private final Slot slot;
    private volatile Shown shown;

    private record Shown(Journal.Entry entry, long at) {}

    DurableRecord(Execution.Site site, Journal.Entry first) {
        journal = site.journal();
        slot = site.slot();
        watcher = site.watcher();
        clock = site.station().clock();
        shown = new Shown(first, clock.nanos());
    }

    Journal.Entry entry() {
        return shown.entry();
    }

    Run run() {
        Shown last = shown;
        return last.entry().run().later(clock.since(last.at()));
    }

    /** If it cannot be stored, the last entry that was stays in view, marked as interrupted. */
    void write(Journal.Entry entry, @Nullable Sample sample) {
        try {
            Stored.write(() -> journal.write(entry, sample));
        } catch (EquipmentFault unstored) {
            show(new Journal.Entry(run().interruptedBy(Run.Fault.of(unstored)), entry().checkpoint()));
            throw unstored;
        }
    }

    void show(Journal.Entry entry) {
        shown = new Shown(entry, clock.nanos());
        slot.indicate(lampFor(entry.run()));
        watcher.accept(entry.run());
    }

    private static Lamp lampFor(Run run) {
        return switch (run.state()) {
            case QUEUED, RUNNING -> Lamp.RUNNING;
            case FINISHED ->
                switch (run.verdict()) {
                    case PASS -> Lamp.PASS;
                    case FAIL -> Lamp.FAIL;
                    default -> Lamp.ATTENTION;
                };
            default -> Lamp.ATTENTION;
        };
    }

    void attach(Source file) {
        Stored.write(() -> journal.attach(entry().run().header().id(), file));
    }
}
