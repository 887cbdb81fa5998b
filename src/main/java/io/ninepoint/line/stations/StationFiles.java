package io.ninepoint.line.stations;

import io.ninepoint.input.BadInput;
import io.ninepoint.input.Document;
import io.ninepoint.input.Problem;
import io.ninepoint.input.Shipped;
import io.ninepoint.input.Source;
import io.ninepoint.input.YamlFormat;
import io.ninepoint.line.live.LiveStation;
import io.ninepoint.line.live.StationView;
import io.ninepoint.link.EquipmentFault;
import io.ninepoint.station.StationFile;
import io.ninepoint.store.Home;
import io.ninepoint.store.Unavailable;
import io.ninepoint.text.Text;
import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads the home's station files, and says why one cannot be used. */
@Singleton
final class StationFiles {
    private static final Pattern ID_LINE = Pattern.compile("(?m)^id: *[\"']?([\\w.-]{1,64})");

    private final Home home;

    StationFiles(Home home) {
        this.home = home;
    }

    /**
     * Hands over each file that no open station was made from.
     *
     * @return the stations that are disabled, as their files could not be read or opened, by id
     */
    Map<String, StationView> openNew(Map<String, LiveStation> open, Consumer<Document<StationFile>> opening) {
        Set<String> inUse =
                open.values().stream().map(live -> live.source().name()).collect(Collectors.toSet());
        Map<String, StationView> faulty = new TreeMap<>();
        for (Path file : Shipped.yamlFiles(home.stations())) {
            if (!inUse.contains(file.toString())) {
                open(file, open, opening).ifPresent(view -> faulty.put(view.id(), view));
            }
        }
        return faulty;
    }

    /** Whether the station's file has changed in a way that it cannot take up while it is open. */
    static boolean needsReopening(LiveStation live) {
        try {
            Source now = Source.read(Path.of(live.source().name()), YamlFormat.MAX_BYTES);
            return !now.equals(live.source()) && !live.applyWithoutReopening(StationFile.FORMAT.read(now));
        } catch (BadInput goneOrFaulty) {
            return true;
        }
    }

    private static Optional<StationView> open(
            Path file, Map<String, LiveStation> open, Consumer<Document<StationFile>> opening) {
        String name = String.valueOf(file.getFileName());
        String id = name;
        try {
            Source source = Source.read(file, YamlFormat.MAX_BYTES);
            // Even a faulty file can usually say which station it is.
            id = ID_LINE.matcher(source.text())
                    .results()
                    .map(line -> line.group(1))
                    .filter(named -> !open.containsKey(named))
                    .findFirst()
                    .orElse(id);
            Document<StationFile> document = StationFile.FORMAT.read(source);
            LiveStation twin = open.get(document.value().id());
            if (twin != null) {
                throw new BadInput(
                        Text.of("server_twin_station", twin.source().name()), Text.of("remedy_own_station_id"));
            }
            opening.accept(document);
            return Optional.empty();
        } catch (Unavailable later) {
            throw later;
        } catch (BadInput e) {
            Problem first = e.problems().get(0);
            return Optional.of(StationView.disabled(id, first.causeIn(name), first.remedyWording()));
        } catch (EquipmentFault e) {
            return Optional.of(StationView.disabled(id, e.causeWording(), e.remedyWording()));
        } catch (RuntimeException e) {
            return Optional.of(StationView.disabled(
                    id, Text.of("server_station_not_opened", name, e), Text.of("remedy_use_check_command")));
        }
    }
}
