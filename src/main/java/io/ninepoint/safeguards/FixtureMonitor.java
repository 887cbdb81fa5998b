package io.ninepoint.safeguards;

import io.ninepoint.engine.Checks;
import io.ninepoint.engine.StepContext;
import io.ninepoint.input.Words;
import io.ninepoint.link.EquipmentFault;
import io.ninepoint.panel.Power;
import io.ninepoint.scoring.CheckResult;
import io.ninepoint.scoring.Limit;
import io.ninepoint.scoring.Measured;
import io.ninepoint.station.Contact;
import io.ninepoint.station.SlotChamber;
import io.ninepoint.station.SlotFixture;
import io.ninepoint.text.Text;
import io.ninepoint.time.Durations;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;

/** Reads what a slot's fixture tells of a lit panel: its surface temperature and its backlight's status pin. */
final class FixtureMonitor {
    private static final Duration BETWEEN_LOOKS = Duration.ofMillis(250);
    /** By then a lit panel is warmer than the air around it, by more than a thermocouple's error. */
    private static final Duration WARM_AFTER = Duration.ofMinutes(30);

    private static final double WARMER_BY = 1;

    private final StepContext context;
    private final SlotFixture fixture;

    FixtureMonitor(StepContext context) {
        this.context = context;
        fixture = context.panel().fixture();
    }

    /** The fixture can take the power away with every supply still on, which would look like a trip or an empty slot. */
    void ruleOutOwnCut() {
        context.panel().protection().confirmUntripped();
        context.stationFixture().requireDoorShut();
    }

    /** A chamber or a fan can be the cause as well as the panel, so a person decides. */
    void guardSurface() {
        Contact sensor = fixture.surface();
        if (sensor == null || context.model().statedRatings() == null) {
            return;
        }
        double most = context.model().ratings().surfaceMax();
        OptionalDouble read = sensor.temperature();
        if (read.isEmpty() || read.getAsDouble() > most) {
            context.record().validation().countReread();
            context.clock().sleep(BETWEEN_LOOKS);
            read = sensor.temperature();
        }
        double celsius = read.orElseThrow(() -> new EquipmentFault(
                sensor.module().name(),
                EquipmentFault.Kind.IMPLAUSIBLE,
                Text.of("fault_thermocouple_open", sensor.terminal().channel()),
                Text.of("remedy_connect_thermocouple")));
        if (celsius > most) {
            throw new EquipmentFault(
                    sensor.module().name(),
                    EquipmentFault.Kind.REFUSED,
                    EquipmentFault.Hazard.OVERHEAT,
                    Text.of("fault_surface_too_hot", Words.plain(celsius), Words.plain(most)),
                    Text.of("remedy_cool_panel"));
        }
        context.record()
                .add(Limit.ofManufacturer(null, null, new BigDecimal(Words.plain(most)))
                        .judge(
                                "surface-temperature",
                                Text.of("label_surface_temperature"),
                                "°C",
                                Measured.of(celsius)));
        noteIfLoose(celsius);
    }

    /** @param longestStart how long a backlight may take to report that it is normal */
    Optional<CheckResult> judgeStatus(Duration longestStart) {
        Contact pin = fixture.status();
        Power.Enable enable = context.model().statedPower() == null
                ? null
                : context.model().power().enable();
        if (pin == null || enable == null || !enable.status()) {
            return Optional.empty();
        }
        boolean starting = context.panel().backlightOnFor().compareTo(longestStart) < 0;
        boolean normal = pin.isActive();
        if (!normal) {
            context.clock()
                    .sleep(Durations.max(
                            BETWEEN_LOOKS, longestStart.minus(context.panel().backlightOnFor())));
            normal = pin.isActive();
            if (normal && !starting) {
                context.record().validation().countDropout();
            }
        }
        return Optional.of(Checks.ruled(
                "backlight-status",
                Text.of("label_backlight_status"),
                normal,
                normal ? Text.of("check_status_normal") : Text.of("check_status_fault")));
    }

    private void noteIfLoose(double celsius) {
        if (context.panel().litFor().compareTo(WARM_AFTER) >= 0
                && Optional.ofNullable(context.chamber())
                        .flatMap(SlotChamber::latest)
                        .filter(air -> celsius < air.status().temperature() + WARMER_BY)
                        .isPresent()) {
            context.record().note("surface-sensor-loose", Text.of("note_surface_sensor_loose"));
        }
    }
}
