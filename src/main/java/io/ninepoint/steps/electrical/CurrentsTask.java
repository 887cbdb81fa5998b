package io.ninepoint.steps.electrical;

import io.ninepoint.engine.Activity;
import io.ninepoint.engine.Checks;
import io.ninepoint.engine.ModelNeeds;
import io.ninepoint.engine.PlanBuilder;
import io.ninepoint.engine.StepContext;
import io.ninepoint.engine.Task;
import io.ninepoint.instrument.Picture;
import io.ninepoint.instrument.Supply;
import io.ninepoint.optics.Pattern;
import io.ninepoint.panel.PanelPictures;
import io.ninepoint.recipe.Currents;
import io.ninepoint.safeguards.CurrentLimits;
import io.ninepoint.safeguards.CurrentMonitor;
import io.ninepoint.safeguards.LeasedActivity;
import io.ninepoint.safeguards.PictureMonitor;
import io.ninepoint.scoring.CheckResult;
import io.ninepoint.scoring.Measured;
import io.ninepoint.scoring.PatternCurrents;
import io.ninepoint.scoring.Verdict;
import io.ninepoint.station.StationRequirements;
import io.ninepoint.text.Text;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/** Shows each pattern that the data sheet gives a current for, and reads the supply. */
public record CurrentsTask(PatternCurrents currents) implements Task {
    /** A supply averages its readings over some tenths of a second. */
    private static final Duration SUPPLY_SETTLING = Duration.ofSeconds(1);

    public static void plan(Currents step, PlanBuilder plan) {
        plan.add(new CurrentsTask(new PatternCurrents(ModelNeeds.of(plan, step).power())));
    }

    @Override
    public Text label() {
        return Text.of("step_currents");
    }

    @Override
    public Duration planned() {
        return Duration.ofSeconds(3).multipliedBy(currents.patterns().size());
    }

    @Override
    public List<CheckResult> declared() {
        List<CheckResult> checks = new ArrayList<>(new CurrentLimits(currents.power()).declared());
        currents.patterns().forEach(pattern -> checks.addAll(currents.judge(pattern, Checks.NOT_YET, Checks.NOT_YET)));
        currents.undefined().ifPresent(checks::add);
        currents.backlightVoltage(Checks.NOT_YET).ifPresent(checks::add);
        return checks;
    }

    @Override
    public Set<StationRequirements.Need> needs() {
        return Set.of(StationRequirements.Need.SIGNAL, StationRequirements.Need.SUPPLY);
    }

    @Override
    public Set<String> storedPatterns() {
        return currents.patterns().stream().filter(name -> !isField(name)).collect(Collectors.toSet());
    }

    @Override
    public Activity begin(StepContext context) {
        return LeasedActivity.withPicture(context, lease -> {
            context.panel().light();
            PictureMonitor pictures = new PictureMonitor(context, lease);
            for (String pattern : currents.patterns()) {
                Picture picture = isField(pattern)
                        ? context.pictureNamed(PanelPictures.normal(pattern))
                        : Picture.stored(pattern);
                pictures.under(picture, false, () -> readConfirmed(context, pattern))
                        .forEach(context.record()::add);
                context.commit();
                context.endIfFailed();
            }
        });
    }

    /** These replies have no checksum, so a failure is read again. If the two disagree, a third decides. */
    private List<CheckResult> readConfirmed(StepContext context, String pattern) {
        context.clock().sleep(context.generator().instrument().settleTime().plus(SUPPLY_SETTLING));
        List<CheckResult> first = read(context, pattern);
        if (Verdict.of(first) != Verdict.FAIL) {
            return first;
        }
        context.record().validation().countReread();
        context.clock().sleep(SUPPLY_SETTLING);
        List<CheckResult> second = read(context, pattern);
        if (Verdict.of(second) == Verdict.FAIL) {
            return second;
        }
        context.record().validation().countDropout();
        context.record().note("read-again", Text.of("note_current_read_again", Pattern.wordingOf(pattern)));
        context.clock().sleep(SUPPLY_SETTLING);
        return read(context, pattern);
    }

    private List<CheckResult> read(StepContext context, String pattern) {
        CurrentMonitor.Draw draw = new CurrentMonitor(context).judge();
        Supply.Output backlight = draw.backlight();
        List<CheckResult> checks = new ArrayList<>(
                currents.judge(pattern, Measured.of(draw.logic().amps()), Measured.of(backlight.amps())));
        currents.backlightVoltage(currents.backlightVolts(backlight.volts(), backlight.amps()))
                .ifPresent(checks::add);
        return checks;
    }

    /** Every generator can draw a full field. */
    private static boolean isField(String name) {
        return PanelPictures.FIELDS.contains(name.toLowerCase(Locale.ROOT));
    }
}
