package io.ninepoint.engine;

import io.ninepoint.input.Source;
import io.ninepoint.instrument.Instrument;
import io.ninepoint.station.ChamberControl;
import io.ninepoint.station.Demand;
import io.ninepoint.station.PanelPower;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What comes before a run's first step, and again before it resumes: a known station, and a panel known to be off. */
record Preparation(Bench bench) {
    void run() {
        bench.slot.switchOff();
        bench.station.place(bench.slot, bench.model, bench.ledger.header().serial());
        instruments().forEach(bench::identify);
        Set<Demand.Need> needs = bench.plan.demand().needs();
        if (needs.contains(Demand.Need.SIGNAL)
                && bench.slot.power().rails() != null
                && !bench.station.signalFollowsLogic()) {
            if (bench.feed().shared()) {
                bench.ledger.note(
                        "signal-shared",
                        "The generator feeds other slots too, so the signal may come before this panel's power and outlast it.");
            }
            if (!bench.feed().generator().canStopSignal()) {
                bench.ledger.note(
                        "signal-not-stopped",
                        "This generator cannot switch its signal off. It shows black while the panel is unpowered.");
            }
        }
        if (bench.ledger.exposureNanos == 0 && !bench.plan.hasLongStep()) {
            bench.ledger.recovered();
        }
    }

    /** Keeps what passed on the wires with a run that has ended in error. */
    void attachTraces() {
        instruments()
                .forEach(each -> bench.ledger.attach(
                        new Source(each.name() + ".trace", each.trace().text())));
    }

    /** Those that the run cannot do without. */
    private List<Instrument> instruments() {
        Set<Demand.Need> needs = bench.plan.demand().needs();
        List<@Nullable Instrument> used = new ArrayList<>();
        if (bench.plan.demand().judgesLight()) {
            used.add(bench.station.meter());
            used.add(bench.station.stage());
        }
        if (needs.contains(Demand.Need.SIGNAL)) {
            used.add(bench.feed().generator());
        }
        PanelPower.Rails rails = bench.slot.power().rails();
        if (rails != null) {
            used.add(rails.logic().supply());
            used.add(rails.backlight().supply());
        }
        ChamberControl chamber = bench.station.chamber();
        if (chamber != null && bench.plan.hasLongStep()) {
            used.add(chamber.chamber());
        }
        return used.stream().flatMap(Stream::ofNullable).distinct().toList();
    }
}
