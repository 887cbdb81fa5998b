package io.ninepoint.steps.external;

import io.ninepoint.engine.Activity;
import io.ninepoint.engine.Answer;
import io.ninepoint.engine.Checks;
import io.ninepoint.engine.PlanBuilder;
import io.ninepoint.engine.Prompt;
import io.ninepoint.engine.Question;
import io.ninepoint.engine.StepContext;
import io.ninepoint.engine.Task;
import io.ninepoint.input.BadInput;
import io.ninepoint.input.Problem;
import io.ninepoint.input.Source;
import io.ninepoint.instrument.Picture;
import io.ninepoint.optics.Pattern;
import io.ninepoint.optics.Quantity;
import io.ninepoint.panel.Figure;
import io.ninepoint.panel.Optics;
import io.ninepoint.panel.SpecLimit;
import io.ninepoint.readers.DataFile;
import io.ninepoint.readers.Waveforms;
import io.ninepoint.recipe.ResponseTimeStep;
import io.ninepoint.safeguards.CurrentMonitor;
import io.ninepoint.safeguards.LeasedActivity;
import io.ninepoint.scoring.CheckResult;
import io.ninepoint.scoring.Measured;
import io.ninepoint.scoring.ResponseTime;
import io.ninepoint.scoring.Specification;
import io.ninepoint.station.PictureLease;
import io.ninepoint.station.StationRequirements;
import io.ninepoint.text.Text;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An operator records the panel with a photodetector and an oscilloscope, and uploads the waveforms. They are kept with the run. */
public record ResponseTimeTask(
        Specification specification, @Nullable Integer channel) implements Task {
    private static final int MOST_FILES = 50;
    private static final Duration HOLD = Duration.ofMillis(400);
    /** Quarters of white's luminance, in an order that takes each of the 20 transitions once. */
    private static final List<Integer> TOUR = List.of(0, 1, 0, 2, 0, 3, 0, 4, 1, 2, 1, 3, 1, 4, 2, 3, 2, 4, 3, 4, 0, 4);

    public static void plan(ResponseTimeStep step, PlanBuilder plan) {
        if (plan.model().has(Figure.RESPONSE_TIME)) {
            plan.addWhenWarm(new ResponseTimeTask(plan.job().specification(), step.channel()));
        }
    }

    @Override
    public Text label() {
        return Figure.RESPONSE_TIME.label();
    }

    @Override
    public Duration planned() {
        return Duration.ofSeconds(15);
    }

    @Override
    public List<CheckResult> declared() {
        return List.of(specification.judge(Figure.RESPONSE_TIME, Checks.NOT_YET));
    }

    @Override
    public Set<StationRequirements.Need> needs() {
        return Set.of(StationRequirements.Need.SIGNAL);
    }

    @Override
    public Activity begin(StepContext context) {
        return LeasedActivity.withPicture(context, lease -> {
            context.panel().light();
            lease.show(Picture.of(Pattern.WHITE, context.bits()), false);
            Answer answer = ask(context);
            for (; answer.choice().equals(Prompt.PLAY); answer = ask(context)) {
                play(context, lease);
            }
            Measured measured = Measured.missing(Text.of("check_skipped", answer.signature()));
            if (answer.choice().equals(Prompt.DONE)) {
                for (int i = 0; i < answer.files().size(); i++) {
                    context.attach(new Source(
                            "step-" + context.record().stepNumber() + "-scope-" + (i + 1) + ".csv",
                            answer.files().get(i).text()));
                }
                measured = measure(answer.files(), context.record().header().simulated());
            }
            context.record().add(specification.judge(Figure.RESPONSE_TIME, measured));
        });
    }

    private Optics.Response method() {
        return specification.panel().optics().response();
    }

    private Answer ask(StepContext context) {
        boolean simulated = context.record().header().simulated();
        String example = "docs/examples/synthetic-"
                + (method() == Optics.Response.ON_PLUS_OFF ? "on-off" : "five-levels") + ".csv";
        Text request = Text.of("prompt_upload_traces", ResponseTime.needs(method()));
        Text text = simulated ? Text.of("prompt_use_example_traces", request, example) : request;
        return new CurrentMonitor(context)
                .watchWhileAsking(new Question(Prompt.Kind.UPLOAD, text, List.of(Prompt.DONE, Prompt.PLAY, Prompt.SKIP))
                        .vettedBy(answer -> {
                            if (answer.choice().equals(Prompt.DONE)
                                    && measure(answer.files(), simulated) instanceof Measured.Missing lacking) {
                                throw new BadInput(lacking.reason(), Text.of("remedy_hand_all_traces"));
                            }
                        }));
    }

    private Measured measure(List<Source> files, boolean simulated) {
        if (files.isEmpty() || files.size() > MOST_FILES) {
            throw new BadInput(Text.of("upload_takes_files", MOST_FILES), Text.of("remedy_hand_oscilloscope_csv"));
        }
        Waveforms waveforms = new Waveforms(specification, channel);
        for (Source file : files) {
            if (!simulated && file.text().startsWith("# SYNTHETIC")) {
                throw new BadInput(List.of(new Problem(
                        file.name(), 1, Text.of("upload_is_example"), Text.of("remedy_upload_own_traces"))));
            }
            waveforms.add(() -> DataFile.of(file));
        }
        return waveforms.measure();
    }

    /** It ends on white, which may stand while the operator saves the traces. */
    private void play(StepContext context, PictureLease lease) {
        SpecLimit row = context.model().limits().get(Quantity.GAMMA.id());
        double gamma = row == null || row.typ() == null ? 2.2 : row.typ().doubleValue();
        for (int quarters : method() == Optics.Response.ON_PLUS_OFF ? List.of(0, 4) : TOUR) {
            double level = Math.rint(Pattern.fullScale(context.bits()) * Math.pow(quarters / 4.0, 1 / gamma));
            lease.show(Picture.of(Pattern.grey(level, context.bits()), context.bits()), false);
            context.clock().sleep(HOLD);
        }
    }
}
