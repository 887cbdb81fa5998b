package io.ninepoint.engine;

import io.ninepoint.instrument.Picture;
import io.ninepoint.instrument.Supply;
import io.ninepoint.recipe.Shade;
import io.ninepoint.scoring.CheckResult;
import io.ninepoint.scoring.Measured;
import io.ninepoint.scoring.PatternCurrents;
import io.ninepoint.scoring.Verdict;
import io.ninepoint.station.Demand;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Shows each pattern that the data sheet gives a current for, and reads the supply. */
record CurrentsTask(PatternCurrents currents) implements Task {
    /** A supply averages its readings over some tenths of a second. */
    private static final Duration SUPPLY_SETTLING = Duration.ofSeconds(1);

    @Override
    public String label() {
        return "Currents";
    }

    @Override
    public Duration planned() {
        return Duration.ofSeconds(3).multipliedBy(currents.patterns().size());
    }

    @Override
    public List<CheckResult> declared() {
        List<CheckResult> checks = new ArrayList<>(CurrentWatch.declared(currents.power()));
        currents.patterns().forEach(pattern -> checks.addAll(currents.judge(pattern, Checks.NOT_YET, Checks.NOT_YET)));
        currents.undefined().ifPresent(checks::add);
        currents.backlightVoltage(Checks.NOT_YET).ifPresent(checks::add);
        return checks;
    }

    @Override
    public Set<Demand.Need> needs() {
        return Set.of(Demand.Need.SIGNAL, Demand.Need.SUPPLY);
    }

    @Override
    public Set<String> storedPatterns() {
        return currents.patterns().stream()
                .filter(name -> shade(name).isEmpty())
                .collect(Collectors.toSet());
    }

    @Override
    public Activity begin(Bench bench) {
        return new Turn(bench, probe -> {
            bench.light();
            PictureWatch pictures = new PictureWatch(bench, probe);
            for (String pattern : currents.patterns()) {
                Picture picture = shade(pattern)
                        .map(shade -> Picture.of(shade.pattern(bench.bits()), bench.bits()))
                        .orElse(Picture.stored(pattern));
                pictures.under(picture, false, () -> readSurely(bench, pattern)).forEach(bench.ledger.checks::add);
                bench.commit(null);
            }
        });
    }

    /** These replies have no checksum, so a failure is read again. If the two disagree, a third decides. */
    private List<CheckResult> readSurely(Bench bench, String pattern) {
        bench.clock.sleep(bench.feed().generator().settleTime().plus(SUPPLY_SETTLING));
        List<CheckResult> first = read(bench, pattern);
        if (Verdict.of(first) != Verdict.FAIL) {
            return first;
        }
        List<CheckResult> second = read(bench, pattern);
        if (Verdict.of(second) == Verdict.FAIL) {
            return second;
        }
        bench.ledger.note(
                "read-again", "Two readings of the supply under " + pattern + " disagreed, so a third decided.");
        return read(bench, pattern);
    }

    private List<CheckResult> read(Bench bench, String pattern) {
        CurrentWatch.Draw draw = bench.currents.judge();
        Supply.Output backlight = draw.backlight();
        List<CheckResult> checks = new ArrayList<>(
                currents.judge(pattern, Measured.of(draw.logic().amps()), Measured.of(backlight.amps())));
        currents.backlightVoltage(currents.backlightVolts(backlight.volts(), backlight.amps()))
                .ifPresent(checks::add);
        return checks;
    }

    /** Every generator can draw a full field. */
    private static Optional<Shade> shade(String name) {
        return Arrays.stream(Shade.values())
                .filter(shade -> shade.name().equalsIgnoreCase(name))
                .findFirst();
    }
}
