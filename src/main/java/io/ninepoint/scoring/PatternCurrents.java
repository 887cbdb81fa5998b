package io.ninepoint.scoring;

import io.ninepoint.input.Words;
import io.ninepoint.optics.Pattern;
import io.ninepoint.panel.Power;
import io.ninepoint.text.Text;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The data sheet's currents, pattern by pattern. */
public record PatternCurrents(Power power) {
    /** A supply that gives less than this share of the current asked of it has reached its voltage limit. */
    private static final double LEAST_CURRENT_SHARE = 0.95;

    /** White, which lights everything, and those that the data sheet names. */
    public List<String> patterns() {
        return Stream.of(
                        Set.of("white"),
                        power.logic().ampsByPattern().keySet(),
                        power.backlight().ampsByPattern().keySet())
                .flatMap(Set::stream)
                .distinct()
                .toList();
    }

    /** A check for each rail that has a figure for this pattern. */
    public List<CheckResult> judge(String pattern, Measured logicAmps, Measured backlightAmps) {
        return Stream.concat(
                        judge("logic", power.logic(), pattern, logicAmps),
                        judge("backlight", power.backlight(), pattern, backlightAmps))
                .toList();
    }

    /** Says so where the logic's maximum belongs to a pattern that the data sheet does not define. */
    public Optional<CheckResult> undefined() {
        Double most = power.logic().amps().max();
        if (most == null || power.logic().ampsByPattern().values().stream().anyMatch(amps -> most.equals(amps.max()))) {
            return Optional.empty();
        }
        return Optional.of(Limit.NONE.judge(
                "logic-current-heaviest",
                Text.of("check_logic_current_heaviest"),
                "A",
                Measured.missing(Text.of("check_pattern_undefined", Words.plain(most)))));
    }

    /** For a backlight that is driven by current, whose voltage is the panel's own. */
    public Optional<CheckResult> backlightVoltage(Measured volts) {
        Power.Rail rail = power.backlight();
        return rail.drive() == Power.Drive.VOLTAGE
                ? Optional.empty()
                : Optional.of(Limit.ofManufacturer(
                                decimal(rail.volts().min()),
                                decimal(rail.volts().typ()),
                                decimal(rail.volts().max()))
                        .judge("backlight-voltage", Text.of("check_backlight_voltage"), "V", volts));
    }

    /** The supply stops at the maximum voltage, so LEDs that need more show it by taking too little current. */
    public Measured backlightVolts(double volts, double amps) {
        return amps < power.backlight().amps().typ() * LEAST_CURRENT_SHARE
                ? new Measured.OffScale(Text.of("check_leds_starved", Words.plain(volts), Words.plain(amps)))
                : Measured.of(volts);
    }

    private static Stream<CheckResult> judge(String name, Power.Rail rail, String pattern, Measured amps) {
        return Stream.ofNullable(rail.ampsByPattern().get(pattern))
                .map(row -> Limit.ofManufacturer(null, decimal(row.typ()), decimal(row.max()))
                        .judge(
                                name + "-current-" + pattern,
                                Text.of("label_current_of_" + name, Pattern.wordingOf(pattern)),
                                "A",
                                amps));
    }

    private static @Nullable BigDecimal decimal(@Nullable Double figure) {
        return figure == null ? null : new BigDecimal(Words.plain(figure));
    }
}
