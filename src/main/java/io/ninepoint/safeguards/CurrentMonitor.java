package io.ninepoint.safeguards;

import static java.util.Objects.requireNonNull;

import io.ninepoint.engine.Answer;
import io.ninepoint.engine.PanelControl;
import io.ninepoint.engine.Question;
import io.ninepoint.engine.RunEndedEarly;
import io.ninepoint.engine.StepContext;
import io.ninepoint.engine.StepRecord;
import io.ninepoint.instrument.Supply;
import io.ninepoint.link.EquipmentFault;
import io.ninepoint.link.EquipmentFault.Hazard;
import io.ninepoint.safeguards.CurrentLimits.Symptom;
import io.ninepoint.scoring.CheckResult;
import io.ninepoint.scoring.CheckText;
import io.ninepoint.station.PanelPower;
import io.ninepoint.station.Rail;
import io.ninepoint.text.Text;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a lit panel's supplies. It tells the panel's faults from the supply's, and cuts a panel that has one. */
public final class CurrentMonitor {
    /** Inrush is over, and the supply's own meter has caught up. */
    private static final Duration SETTLING = Duration.ofMillis(300);
    /** Data sheets have a backlight's converter wait up to 750 ms after its power, and it then starts softly. */
    private static final Duration LONGEST_START = Duration.ofSeconds(2);
    /** A supply averages over some tenths of a second, so an earlier second look would be the same look. */
    private static final Duration BETWEEN_LOOKS = Duration.ofMillis(250);

    private static final int MOST_READS = 5;
    /** After a dropout, this many looks in a row must be normal. */
    private static final int NORMAL_LOOKS = 12;

    private final StepContext context;
    private final PanelControl panel;
    private final StepRecord record;
    private final FixtureMonitor fixture;
    private @Nullable CurrentLimits limits;

    /** @param checks of the two currents, in that order */
    public record Draw(Supply.Output logic, Supply.Output backlight, List<CheckResult> checks) {}

    private record Look(Draw draw, Set<Symptom> symptoms) {
        boolean has(Symptom symptom) {
            return symptoms.contains(symptom);
        }
    }

    public CurrentMonitor(StepContext context) {
        this.context = context;
        panel = context.panel();
        record = context.record();
        fixture = new FixtureMonitor(context);
    }

    /** Asks a person, and guards the lit panel meanwhile. */
    public Answer watchWhileAsking(Question question) {
        return context.ask(question, this::guard);
    }

    /**
     * For steps that judge light: it acts on an over-current, a failing supply and an empty slot.
     *
     * @return false if the backlight draws no current
     */
    public boolean guard() {
        PanelPower.Rails rails = panel.rails();
        return rails == null || !guarded(rails).has(Symptom.BACKLIGHT_DEAD);
    }

    /** As {@link #guard()}, but a backlight that draws no current fails the panel. */
    public void requireLit() {
        if (!guard()) {
            judge();
        }
    }

    /** For a soak: confirms that the panel operates, and adds both currents to the checks. */
    public Draw judge() {
        Draw draw = guarded(requireNonNull(panel.rails())).draw();
        cutFor(draw.checks().stream().filter(CheckResult::failed).toList());
        draw.checks().forEach(record::add);
        return draw;
    }

    /** The larger of two readings, as one may be a bad reply. */
    double backlightAmps() {
        Rail rail = requireNonNull(panel.rails()).backlight();
        return Math.max(rail.measure().amps(), rail.measure().amps());
    }

    private Look guarded(PanelPower.Rails rails) {
        Look look = guardCurrents(rails);
        fixture.guardSurface();
        Optional<CheckResult> status = fixture.judgeStatus(LONGEST_START);
        if (status.filter(CheckResult::failed).isPresent()) {
            // A backlight that has just lost its power reports a fault too.
            guardCurrents(rails);
            cutFor(List.of(status.get()));
        }
        status.ifPresent(record::add);
        panel.protection().requireUntripped();
        panel.protection().limitsChecked(Duration.ZERO);
        panel.confirmOperating();
        return look;
    }

    private Look guardCurrents(PanelPower.Rails rails) {
        panel.protection().requireUntripped();
        Look look = lookSurely(rails);
        if (!look.symptoms().isEmpty()) {
            List<CheckResult> checks = look.draw().checks();
            cutFor(Stream.concat(
                            Stream.of(checks.get(0)).filter(check -> look.has(Symptom.LOGIC_OVERLOAD)),
                            Stream.of(checks.get(1)).filter(check -> look.has(Symptom.BACKLIGHT_OVERLOAD)))
                    .toList());
            fixture.ruleOutOwnCut();
            blameSupply(rails, look);
        }
        return look;
    }

    /** These replies have no checksum, so a panel is blamed only for what two looks in a row agree on. */
    private Look lookSurely(PanelPower.Rails rails) {
        Look look = lookOnceStarted(rails);
        if (look.symptoms().isEmpty()) {
            return look;
        }
        look = confirm(rails, look);
        // One dropout in a short run says little, so more looks follow until they are normal or the pass is withheld.
        for (int normal = 0;
                look.symptoms().isEmpty()
                        && normal < NORMAL_LOOKS
                        && !record.validation().isOverBudget();
                normal++) {
            look = lookLater(rails);
            if (!look.symptoms().isEmpty()) {
                look = confirm(rails, look);
                normal = -1;
            }
        }
        return look;
    }

    private Look lookOnceStarted(PanelPower.Rails rails) {
        context.clock().sleep(SETTLING.minus(panel.backlightOnFor()));
        boolean starting = panel.backlightOnFor().compareTo(LONGEST_START) < 0;
        Look look = look(rails);
        while (starting && look.symptoms().equals(Set.of(Symptom.BACKLIGHT_DEAD))) {
            starting = panel.backlightOnFor().compareTo(LONGEST_START) < 0;
            look = lookLater(rails);
        }
        return look;
    }

    /** Looks until the symptoms repeat or are gone. Symptoms that go are a dropout. */
    private Look confirm(PanelPower.Rails rails, Look first) {
        long since = context.clock().nanos();
        Look before = first;
        for (int tried = 1; tried < MOST_READS; tried++) {
            Look look = lookLater(rails);
            if (look.symptoms().equals(before.symptoms())) {
                return look;
            }
            if (look.symptoms().isEmpty()) {
                record.validation().countReread();
                record.validation().countDropout();
                panel.discount(context.clock().since(since));
                return look;
            }
            before = look;
        }
        throw fault(
                rails.logic(),
                Hazard.NONE,
                Text.of("fault_gives_readings_disagree"),
                Text.of("remedy_check_supply_cable"));
    }

    private Look lookLater(PanelPower.Rails rails) {
        context.clock().sleep(BETWEEN_LOOKS);
        return look(rails);
    }

    private Look look(PanelPower.Rails rails) {
        if (limits == null) {
            limits = new CurrentLimits(context.model().power());
        }
        Supply.Output logic = rails.logic().measure();
        Supply.Output backlight = rails.backlight().measure();
        Draw draw = new Draw(logic, backlight, limits.judge(logic, backlight));
        return new Look(draw, limits.symptoms(draw, panel.logicVolts()));
    }

    private static void blameSupply(PanelPower.Rails rails, Look look) {
        for (Rail rail : List.of(rails.logic(), rails.backlight())) {
            if (!rail.isOn()) {
                throw fault(rail, Hazard.TRIP, Text.of("fault_gone_off_itself"), Text.of("remedy_check_supply_mains"));
            }
        }
        if (look.has(Symptom.LOGIC_SAGGING) || look.has(Symptom.BACKLIGHT_SAGGING)) {
            throw fault(
                    look.has(Symptom.LOGIC_SAGGING) ? rails.logic() : rails.backlight(),
                    Hazard.TRIP,
                    Text.of("fault_does_not_hold"),
                    Text.of("remedy_check_supply_strength"));
        }
        if (look.has(Symptom.LOGIC_DEAD) && look.has(Symptom.BACKLIGHT_DEAD)) {
            throw fault(
                    rails.logic(),
                    Hazard.EMPTY_SLOT,
                    Text.of("fault_feeds_nothing_neither"),
                    Text.of("remedy_plug_panel_in"));
        }
    }

    private static EquipmentFault fault(Rail rail, Hazard hazard, Text cause, Text remedy) {
        return new EquipmentFault(
                rail.supply().name(),
                EquipmentFault.Kind.REFUSED,
                hazard,
                Text.of("fault_of_channel", rail.channel(), cause),
                remedy);
    }

    private void cutFor(List<CheckResult> failures) {
        if (failures.isEmpty()) {
            return;
        }
        failures.forEach(record::add);
        // Whatever becomes of the cut, this panel is not powered again.
        record.skipToEnd();
        panel.cut();
        record.note("cut", Text.of("note_power_cut", CheckText.sentence(failures.get(0))));
        throw RunEndedEarly.withVerdict();
    }
}
