package io.ninepoint.station;

import io.ninepoint.instrument.Generator;
import io.ninepoint.instrument.LayeredGenerator;
import io.ninepoint.instrument.Picture;
import io.ninepoint.optics.Pattern;
import io.ninepoint.optics.Ranges;
import io.ninepoint.panel.Power;
import io.ninepoint.panel.Timing;
import io.ninepoint.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Whether a slot can take a run: at all, and beside the panels that are there now. */
record Admission(Station station, StationRequirements requirements) {

    /** What the slot lacks for this run, in words. */
    List<Text> lacks(Slot slot) {
        List<Text> lacks = new ArrayList<>();
        SharedGenerator shared = slot.generator();
        Timing timing = requirements.model().timing();
        if (requirements.signal() && shared == null) {
            lacks.add(Text.of("lacks_pattern_generator"));
        } else if (requirements.signal() && shared != null) {
            if (!shared.instrument().hasTiming(timing)) {
                lacks.add(Text.of("lacks_timing", timing, shared.instrument().name()));
            }
            requirements
                    .storedPatterns()
                    .forEach(pattern -> lackOf(pattern, shared).ifPresent(lacks::add));
            requirements.pictures().forEach(picture -> lackOf(picture, shared).ifPresent(lacks::add));
            if (shared.shared() && requirements.model().signalOnlyWhenPowered() && !station.signalFollowsLogic()) {
                lacks.add(Text.of("lacks_own_generator"));
            }
        }
        if (requirements.needs().contains(StationRequirements.Need.SUPPLY)
                && slot.power().rails() == null) {
            lacks.add(Text.of("lacks_supply"));
        }
        Power power = requirements.model().statedPower();
        if (requirements.signal() && power == null && slot.power().rails() != null) {
            lacks.add(Text.of("lacks_power_section", requirements.model().model()));
        }

        Power.Enable pin = power == null ? null : power.enable();
        EnableWiring enable = slot.wiring().enable();
        if (requirements.signal() && pin != null && enable != null && !enable.canSwitch(pin)) {
            lacks.add(
                    pin.whenOpen() == Power.Enable.WhenOpen.LIT
                            ? Text.of("lacks_enable_low")
                            : Text.of("lacks_enable_high"));
        }
        lacks.addAll(lacksOfMeters(slot));
        if (requirements.needs().contains(StationRequirements.Need.CHAMBER) && station.chamber() == null) {
            lacks.add(Text.of("lacks_climate_chamber"));
        }
        Toolbox tools = Toolbox.of(station.file());
        requirements.tools().stream()
                .filter(tool -> !tools.has(tool))
                .forEach(tool -> lacks.add(Text.of("lacks_tool", tool)));
        return lacks;
    }

    private List<Text> lacksOfMeters(Slot slot) {
        List<Text> lacks = new ArrayList<>();
        Set<StationRequirements.Need> needs = requirements.needs();
        SlotMeters meters = station.metersOf(slot);
        if (needs.contains(StationRequirements.Need.FLICKER_METER)
                && meters.usedFor(requirements).stream()
                        .anyMatch(meter -> meter.instrument().flicker().isEmpty())) {
            lacks.add(Text.of("lacks_flicker_meter"));
        }
        if (needs.contains(StationRequirements.Need.METER)) {
            List<Integer> missing = meters.missing(
                    requirements.pointsRead(), requirements.model().layout());
            if (meters.all().isEmpty() || (station.stage() != null && slot.centre() == null)) {
                lacks.add(Text.of("lacks_meter"));
            } else if (!missing.isEmpty()) {
                lacks.add(Text.of("lacks_probe", Ranges.wording(missing)));
            }
        }
        if (needs.contains(StationRequirements.Need.MOVABLE_METER) && meters.areFixed()) {
            lacks.add(Text.of("lacks_movable_meter"));
        }
        if (needs.contains(StationRequirements.Need.REFERENCE_METER) && station.referenceMeter() == null) {
            lacks.add(Text.of("lacks_reference_meter"));
        }
        if (needs.contains(StationRequirements.Need.UNATTENDED_METER)
                && !station.meterReaches(slot, requirements.model())) {
            lacks.add(Text.of("lacks_unattended_meter"));
        }
        return lacks;
    }

    private Optional<Text> lackOf(String pattern, SharedGenerator shared) {
        Generator generator = shared.instrument();
        if (!generator.hasPattern(pattern)) {
            return Optional.of(Text.of("lacks_pattern", pattern, generator.name()));
        }
        return needsSteadySignal(shared) && generator.restartsSignalFor(pattern)
                ? Optional.of(Text.of("lacks_unbroken_signal", generator.name(), pattern))
                : Optional.empty();
    }

    private Optional<Text> lackOf(Pattern pattern, SharedGenerator shared) {
        Generator generator = shared.instrument();
        Picture picture =
                Picture.of(pattern, requirements.model(), requirements.model().bits());
        if (picture.stored() != null) {
            return lackOf(picture.stored(), shared);
        }
        if (!shared.canDraw(picture)) {
            return Optional.of(Text.of("lacks_drawing", pattern.wording(), generator.name()));
        }
        if (!Stream.concat(Stream.of(picture.colour()), Stream.ofNullable(picture.background()))
                .allMatch(colour -> colour.fitsIn(generator.bits()))) {
            return Optional.of(
                    Text.of("lacks_depth", picture.bits(), pattern.wording(), generator.name(), generator.bits()));
        }
        return needsSteadySignal(shared)
                        && generator instanceof LayeredGenerator layered
                        && layered.restartsSignalAfter(picture)
                ? Optional.of(Text.of("lacks_steady_drawing", pattern.wording(), generator.name()))
                : Optional.empty();
    }

    private boolean needsSteadySignal(SharedGenerator shared) {
        return shared.shared() || requirements.model().signalOnlyWhenPowered();
    }

    /** Why the slot cannot take the run now. */
    Optional<Busy> conflict(Slot slot) {
        Optional<Busy> blocked = taken(slot)
                .or(() -> slot.blockedBy()
                        .or(station::chamberFault)
                        .map(fault -> new Busy(
                                Text.of("station_blocked_safe_state", place(slot), fault.causeWording()),
                                fault.remedyWording())));
        if (blocked.isPresent()) {
            return blocked;
        }
        Optional<StationMemory.Stopped> stopped = station.memory().stopped();
        if (stopped.isPresent() && !requirements.goldenSample()) {
            return Optional.of(new Busy(stopped.get().cause(), stopped.get().remedy()));
        }
        Optional<Calibration> lapsed = station.metersFor(slot, requirements).stream()
                .flatMap(meter -> meter.calibration().stream())
                .filter(each -> each.blocks() && each.overdue(station.clock().now()))
                .findFirst();
        if (lapsed.isPresent() && requirements.judgesLight()) {
            return Optional.of(new Busy(
                    Text.of(
                            "station_calibration_ran_out",
                            lapsed.get().meter(),
                            lapsed.get().due()),
                    Text.of("remedy_calibrated_put_new")));
        }
        ChamberControl chamber = station.chamber();
        if (chamber != null && chamber.tooHumidToLoad()) {
            return Optional.of(
                    new Busy(Text.of("station_chamber_too_humid", station.id()), Text.of("remedy_wait_until_back")));
        }
        return clash(slot);
    }

    Optional<Busy> taken(Slot slot) {
        return slot.occupant() == null
                ? Optional.empty()
                : Optional.of(new Busy(Text.of("station_busy", place(slot)), Text.of("remedy_wait_run_end_stop")));
    }

    /** Why the run cannot go on beside those in the other slots. */
    Optional<Busy> clash(Slot slot) {
        return station.slots().stream()
                .flatMap(other -> clash(slot, other).stream())
                .findFirst();
    }

    private Text place(Slot slot) {
        return station.slots().size() == 1
                ? Text.literal(station.id())
                : Text.of("station_slot_of", slot.id(), station.id());
    }

    /** How many panels already share this slot's generator. Filling one generator first leaves the others free. */
    long neighbours(Slot slot) {
        return station.slots().stream()
                .filter(other -> other.generator() == slot.generator() && other.occupant() != null)
                .count();
    }

    private Optional<Busy> clash(Slot slot, Slot other) {
        StationRequirements theirs = other.occupant();
        if (theirs == null) {
            return Optional.empty();
        }
        if (station.chamber() != null && !theirs.climates().equals(requirements.climates())) {
            return Optional.of(
                    new Busy(Text.of("station_slot_needs_other", other.id()), Text.of("remedy_wait_run_end")));
        }
        if (other.generator() != slot.generator() || !requirements.signal() || !theirs.signal()) {
            return Optional.empty();
        }
        Text sharing = Text.of("station_shares_generator", slot.id(), other.id());
        Text remedy = Text.of("remedy_use_slot_on_other_generator");
        if (!theirs.model().timing().equals(requirements.model().timing())) {
            return Optional.of(new Busy(
                    Text.of("station_other_timing", sharing, theirs.model().timing()), remedy));
        }
        long cycles = Stream.concat(requirements.cycles().stream(), theirs.cycles().stream())
                .distinct()
                .count();
        return cycles > 1
                ? Optional.of(new Busy(Text.of("station_other_patterns", sharing), remedy))
                : Optional.empty();
    }
}
