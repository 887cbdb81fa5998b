package io.ninepoint.station;

import io.ninepoint.instrument.Generator;
import io.ninepoint.panel.Timing;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Whether a slot can take a run: at all, and beside the panels that are there now. */
record Admission(Station station, Demand demand) {

    /** What the slot lacks for this run, in words. */
    List<String> lacks(Slot slot) {
        List<String> lacks = new ArrayList<>();
        Feed feed = slot.feed();
        Timing timing = demand.model().timing();
        if (demand.signal() && feed == null) {
            lacks.add("a pattern generator");
        } else if (demand.signal() && feed != null) {
            if (!feed.generator().hasTiming(timing)) {
                lacks.add("the timing " + timing + " under the timings of "
                        + feed.generator().name());
            }
            demand.storedPatterns().forEach(pattern -> lackOf(pattern, feed).ifPresent(lacks::add));
            if (feed.shared() && demand.model().power().signalOnlyWhenPowered() && !station.signalFollowsLogic()) {
                lacks.add(
                        "a generator of its own or signal-follows-logic, as this model must see no signal while unpowered");
            }
        }
        if (demand.needs().contains(Demand.Need.SUPPLY) && slot.power().rails() == null) {
            lacks.add("a supply, to switch the panel and to confirm that it is on");
        }
        if (demand.needs().contains(Demand.Need.METER)
                && (station.meter() == null || (station.stage() != null && slot.centre() == null))) {
            lacks.add("a meter that reaches the panel");
        }
        if (demand.needs().contains(Demand.Need.UNATTENDED_METER) && !station.meterReaches(slot)) {
            lacks.add("a meter that reaches the panel by itself, for the drift limits");
        }
        if (demand.needs().contains(Demand.Need.CHAMBER) && station.chamber() == null) {
            lacks.add("a climate chamber");
        }
        return lacks;
    }

    private Optional<String> lackOf(String pattern, Feed feed) {
        Generator generator = feed.generator();
        if (!generator.hasPattern(pattern)) {
            return Optional.of("the pattern " + pattern + " under the patterns of " + generator.name());
        }
        boolean steady = feed.shared() || demand.model().power().signalOnlyWhenPowered();
        return steady && generator.restartsSignalFor(pattern)
                ? Optional.of(
                        "a way for " + generator.name() + " to show " + pattern + " without a break in its signal")
                : Optional.empty();
    }

    /** Why the slot cannot take the run now. */
    Optional<Busy> conflict(Slot slot) {
        Optional<Busy> blocked = taken(slot)
                .or(() -> slot.blockedBy()
                        .or(station::chamberFault)
                        .map(fault -> new Busy(
                                place(slot) + " is blocked, as its safe state is not confirmed: " + fault.getMessage(),
                                fault.remedy())));
        if (blocked.isPresent()) {
            return blocked;
        }
        Optional<Calibration> lapsed = station.calibration()
                .filter(each -> each.blocks() && each.overdue(station.clock().now()));
        if (lapsed.isPresent() && demand.judgesLight()) {
            return Optional.of(new Busy(
                    "the calibration of " + lapsed.get().meter() + " ran out on "
                            + lapsed.get().due(),
                    "Have it calibrated, and put its new calibration-due in the station's file"));
        }
        ChamberControl chamber = station.chamber();
        if (chamber != null && chamber.tooHumidToLoad()) {
            return Optional.of(new Busy(
                    "the chamber of " + station.id() + " is so humid that water would condense on a panel put in now",
                    "Wait until it is back at room conditions"));
        }
        return clash(slot);
    }

    Optional<Busy> taken(Slot slot) {
        return slot.occupant() == null
                ? Optional.empty()
                : Optional.of(new Busy(place(slot) + " is busy", "Wait for its run to end, or stop it"));
    }

    /** Why the run cannot go on beside those in the other slots. */
    Optional<Busy> clash(Slot slot) {
        return station.slots().stream()
                .flatMap(other -> clash(slot, other).stream())
                .findFirst();
    }

    private String place(Slot slot) {
        return station.slots().size() == 1 ? station.id() : "slot " + slot.id() + " of " + station.id();
    }

    /** How many panels already share this slot's generator. Filling one generator first leaves the others free. */
    long neighbours(Slot slot) {
        return station.slots().stream()
                .filter(other -> other.feed() == slot.feed() && other.occupant() != null)
                .count();
    }

    private Optional<Busy> clash(Slot slot, Slot other) {
        Demand theirs = other.occupant();
        if (theirs == null) {
            return Optional.empty();
        }
        if (station.chamber() != null && !theirs.climates().equals(demand.climates())) {
            return Optional.of(new Busy(
                    "slot " + other.id() + " needs other conditions in the same chamber", "Wait for its run to end"));
        }
        if (other.feed() != slot.feed() || !demand.signal() || !theirs.signal()) {
            return Optional.empty();
        }
        String sharing = "slot " + slot.id() + " shares its generator with slot " + other.id();
        String remedy = "Use a slot on another generator, or wait for that run to end";
        if (!theirs.model().timing().equals(demand.model().timing())) {
            return Optional.of(new Busy(
                    sharing + ", which needs the timing " + theirs.model().timing(), remedy));
        }
        long cycles = Stream.concat(demand.cycles().stream(), theirs.cycles().stream())
                .distinct()
                .count();
        return cycles > 1 ? Optional.of(new Busy(sharing + ", which shows other patterns", remedy)) : Optional.empty();
    }
}
