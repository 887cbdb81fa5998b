package io.ninepoint.line.live;

import io.ninepoint.input.Key;
import io.ninepoint.input.Words;
import io.ninepoint.instrument.Identity;
import io.ninepoint.instrument.Instrument;
import io.ninepoint.link.EquipmentFault;
import io.ninepoint.link.LinkObserver;
import io.ninepoint.station.StationFile;
import io.ninepoint.text.Text;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Remembers how each instrument of a station last did. */
final class InstrumentWatch implements LinkObserver {
    private final StationFile file;
    private final LinkObserver next;
    private final BooleanSupplier mayDrive;
    private final Map<String, Instant> answeredAt = new ConcurrentHashMap<>();
    private final Map<String, Text> faults = new ConcurrentHashMap<>();

    InstrumentWatch(StationFile file, LinkObserver next, BooleanSupplier mayDrive) {
        this.mayDrive = mayDrive;
        this.file = file;
        this.next = next;
    }

    @Override
    public boolean mayDrive() {
        return mayDrive.getAsBoolean();
    }

    @Override
    public void answered(String instrument, Duration roundTrip) {
        answeredAt.put(instrument, Instant.now());
        faults.remove(instrument);
        next.answered(instrument, roundTrip);
    }

    @Override
    public void failed(EquipmentFault fault) {
        faults.put(fault.instrument(), fault.causeWording());
        next.failed(fault);
    }

    List<StationView.InstrumentView> views(Collection<Instrument> instruments) {
        Map<String, @Nullable Identity> identities = new HashMap<>();
        instruments.forEach(each -> identities.put(each.name(), each.lastKnown().identity()));
        List<StationView.InstrumentView> views = new ArrayList<>();
        file.instruments().forEach((name, settings) -> {
            Optional<Text> fault = Optional.ofNullable(faults.get(name));
            views.add(new StationView.InstrumentView(
                    name,
                    Words.kebab(settings.role().getSimpleName()),
                    settings.getClass().getAnnotation(Key.class).value(),
                    settings.port(),
                    answeredAt.get(name),
                    fault.map(Text::english).orElse(null),
                    identities.get(name),
                    fault.map(Text::message).orElse(null)));
        });
        return views;
    }
}
