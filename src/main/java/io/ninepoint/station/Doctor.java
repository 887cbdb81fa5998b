package io.ninepoint.station;

import static java.util.Objects.requireNonNull;

import io.ninepoint.input.Field;
import io.ninepoint.input.Words;
import io.ninepoint.instrument.DriverSettings;
import io.ninepoint.instrument.Identity;
import io.ninepoint.instrument.Instrument;
import io.ninepoint.instrument.InstrumentSettings;
import io.ninepoint.instrument.LastKnown;
import io.ninepoint.instrument.MeterOptions;
import io.ninepoint.link.EquipmentFault;
import io.ninepoint.link.EquipmentFault.Kind;
import io.ninepoint.link.LinkObserver;
import io.ninepoint.link.SerialPorts;
import io.ninepoint.panel.PanelModel;
import io.ninepoint.panel.Power;
import io.ninepoint.station.DoctorReport.Finding;
import io.ninepoint.station.DoctorReport.Status;
import io.ninepoint.station.DoctorReport.Trouble;
import io.ninepoint.text.Text;
import io.ninepoint.time.Clock;
import io.ninepoint.time.Durations;
import io.ninepoint.time.SystemClock;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds out whether each instrument answers, and why not. It only asks who they are, and sets nothing. */
public final class Doctor {
    private static final Duration QUICK_LOOK = Duration.ofMillis(400);

    /** More instruments than this that all fail have a common cause, and trying every pairing would take minutes. */
    private static final int MOST_SUSPECTS = 4;

    private final Station station;
    private final List<PanelModel> models;
    private final StationFile file;
    private final Clock clock;

    private Doctor(Station station, List<PanelModel> models) {
        this.station = station;
        this.models = models;
        file = station.file();
        clock = station.clock();
    }

    /**
     * Opens the station's ports, and closes them again.
     *
     * @param models those that its supplies are compared with
     */
    public static DoctorReport examine(StationFile file, List<PanelModel> models) {
        Doctor doctor = new Doctor(Station.open(file, SystemClock.REAL, LinkObserver.NONE), models);
        return doctor.report(Concurrently.map(doctor.station.instruments(), instrument -> {
            try (instrument) {
                return doctor.ask(instrument);
            }
        }));
    }

    /** While any slot is occupied nothing is sent to any instrument, and the report has what is last known. */
    public static DoctorReport examine(Station station, List<PanelModel> models) {
        Doctor doctor = new Doctor(station, models);
        return doctor.report(Concurrently.map(
                station.instruments(),
                instrument -> station.slots().stream().anyMatch(slot -> slot.occupant() != null)
                        ? doctor.finding(instrument.name(), Status.IN_USE, instrument.lastKnown())
                        : doctor.ask(instrument)));
    }

    private Finding ask(Instrument instrument) {
        try {
            Identity identity = instrument.identify();
            Duration roundTrip = instrument.lastKnown().roundTrip();
            return finding(instrument.name(), Status.ANSWERS, new LastKnown(identity, roundTrip, null));
        } catch (EquipmentFault fault) {
            Identity stranger =
                    fault.kind() == Kind.IDENTITY ? instrument.lastKnown().identity() : null;
            return finding(instrument.name(), Status.FAILED, new LastKnown(stranger, null, fault));
        }
    }

    private Finding finding(String name, Status status, LastKnown known) {
        InstrumentSettings settings = settings(name);
        MeterOptions meter = StationMeter.optionsOf(settings);
        Duration roundTrip = known.roundTrip();
        EquipmentFault fault = known.fault();
        return new Finding(
                name,
                Field.nameOf(settings.getClass()),
                settings.port(),
                settings instanceof DriverSettings linked && !linked.endpoint().isTcp()
                        ? linked.endpoint().line().toString()
                        : null,
                status,
                known.identity(),
                roundTrip == null ? null : Math.round(roundTrip.toNanos() / 1e5) / 10.0,
                fault == null ? null : Trouble.of(fault),
                meter.slot(),
                meter.point(),
                meter.reference());
    }

    private DoctorReport report(List<Finding> findings) {
        Map<String, Finding> foundAt = lookOnEachOthersPorts(
                findings.stream().filter(Doctor::mayBeSwapped).toList());
        return new DoctorReport(
                file.id(),
                findings.stream()
                        .map(finding -> swapped(finding, foundAt.get(finding.name())))
                        .toList(),
                SerialPorts.list(),
                new Watchdogs(file).stationDarkWithin().map(Durations::seconds).orElse(null),
                models.stream()
                        .filter(model -> model.statedPower() != null)
                        .flatMap(this::shortfalls)
                        .distinct()
                        .toList(),
                DoctorReport.Tool.of(file),
                ProbeRemarks.uncovered(file, models));
    }

    private Stream<DoctorReport.Shortfall> shortfalls(PanelModel model) {
        return station.slots().stream()
                .flatMap(slot -> Stream.ofNullable(slot.power().rails()))
                .flatMap(rails -> Stream.concat(
                        shortfall(model, rails.logic(), model.power().logic()),
                        shortfall(model, rails.backlight(), model.power().backlight())));
    }

    private static Stream<DoctorReport.Shortfall> shortfall(PanelModel model, Rail rail, Power.Rail spec) {
        return rail.shortfall(spec, spec.volts().typ()).stream()
                .map(cause -> new DoctorReport.Shortfall(
                        model.model(), rail.supply().name(), cause.english(), cause.message()));
    }

    private static boolean mayBeSwapped(Finding finding) {
        Trouble trouble = finding.trouble();
        return finding.status() == Status.FAILED && trouble != null && trouble.kind() != Kind.PORT;
    }

    /** For each instrument that answers on another suspect's port, that other. No port has two callers at once. */
    private Map<String, Finding> lookOnEachOthersPorts(List<Finding> suspects) {
        Map<String, Finding> foundAt = new ConcurrentHashMap<>();
        for (int round = 1; round < suspects.size() && suspects.size() <= MOST_SUSPECTS; round++) {
            int shift = round;
            Concurrently.map(suspects, lost -> {
                Finding other = suspects.get((suspects.indexOf(lost) + shift) % suspects.size());
                if (!foundAt.containsKey(lost.name()) && !foundAt.containsValue(other) && answersAt(lost, other)) {
                    foundAt.put(lost.name(), other);
                }
                return lost;
            });
        }
        return foundAt;
    }

    private boolean answersAt(Finding lost, Finding other) {
        if (!(settings(lost.name()) instanceof DriverSettings settings)) {
            return false;
        }
        Duration timeout = Durations.min(QUICK_LOOK, settings.endpoint().timeout());
        try (Instrument there = settings.with(settings.connection().tryingAt(other.port(), timeout))
                .create(lost.name(), clock, LinkObserver.NONE)) {
            there.identify();
            return true;
        } catch (EquipmentFault notThere) {
            return false;
        }
    }

    private static Finding swapped(Finding lost, @Nullable Finding other) {
        if (other == null) {
            return lost;
        }
        Trouble trouble = Trouble.of(
                Kind.IDENTITY,
                Text.of("link_cables_swapped", other.port(), Words.quote(other.name())),
                Text.of("remedy_swap_cables_back", other.port()));
        return new Finding(
                lost.name(),
                lost.driver(),
                lost.port(),
                lost.line(),
                lost.status(),
                lost.identity(),
                null,
                trouble,
                lost.slot(),
                lost.point(),
                lost.reference());
    }

    private InstrumentSettings settings(String name) {
        return requireNonNull(file.instruments().get(name));
    }
}
