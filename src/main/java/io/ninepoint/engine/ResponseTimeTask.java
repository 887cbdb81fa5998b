package io.ninepoint.engine;

import io.ninepoint.input.BadInput;
import io.ninepoint.input.Source;
import io.ninepoint.instrument.Picture;
import io.ninepoint.optics.Pattern;
import io.ninepoint.optics.Quantity;
import io.ninepoint.optics.TraceFile;
import io.ninepoint.optics.Transition;
import io.ninepoint.panel.Figure;
import io.ninepoint.panel.MakerLimit;
import io.ninepoint.panel.Optics;
import io.ninepoint.scoring.CheckResult;
import io.ninepoint.scoring.Measured;
import io.ninepoint.scoring.ResponseTime;
import io.ninepoint.scoring.Specification;
import io.ninepoint.station.Demand;
import io.ninepoint.station.Probe;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A person records the panel with a photodetector and an oscilloscope, and hands in the traces. They are kept with the run. */
record ResponseTimeTask(
        Specification specification, @Nullable Integer channel) implements Task {
    private static final String PLAY = "play";
    private static final String SKIP = "skip";
    private static final int MOST_FILES = 50;
    private static final Duration HOLD = Duration.ofMillis(400);
    /** Quarters of white's luminance, in an order that takes each of the 20 transitions once. */
    private static final List<Integer> TOUR = List.of(0, 1, 0, 2, 0, 3, 0, 4, 1, 2, 1, 3, 1, 4, 2, 3, 2, 4, 3, 4, 0, 4);

    @Override
    public String label() {
        return "Response time";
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
    public Set<Demand.Need> needs() {
        return Set.of(Demand.Need.SIGNAL);
    }

    @Override
    public Activity begin(Bench bench) {
        return new Turn(bench, probe -> {
            bench.light();
            probe.show(Picture.of(Pattern.WHITE, bench.bits()), false);
            Answer answer = ask(bench);
            for (; answer.choice().equals(PLAY); answer = ask(bench)) {
                play(bench, probe);
            }
            Measured measured = Measured.missing("it was skipped by " + answer.signature());
            if (answer.choice().equals(Prompt.DONE)) {
                for (int i = 0; i < answer.files().size(); i++) {
                    bench.ledger.attach(new Source(
                            "step-" + (bench.ledger.step + 1) + "-scope-" + (i + 1) + ".csv",
                            answer.files().get(i).text()));
                }
                measured = measure(answer.files(), bench.station.simulated());
            }
            bench.ledger.checks.add(specification.judge(Figure.RESPONSE_TIME, measured));
        });
    }

    private Optics.Response method() {
        return specification.panel().optics().response();
    }

    private Answer ask(Bench bench) {
        boolean simulated = bench.station.simulated();
        String example = "docs/examples/synthetic-"
                + (method() == Optics.Response.ON_PLUS_OFF ? "on-off" : "five-levels") + ".csv";
        String text = "Hand in the oscilloscope's CSV traces of " + ResponseTime.needs(method())
                + ". Answer play to show those changes once, or skip to leave the check missing."
                + (simulated ? " This station is simulated: use " + example + "." : "");
        return bench.ask(Prompt.Kind.UPLOAD, text, List.of(Prompt.DONE, PLAY, SKIP), null, answer -> {
            if (answer.choice().equals(Prompt.DONE)
                    && measure(answer.files(), simulated) instanceof Measured.Missing lacking) {
                throw new BadInput(lacking.reason(), "Hand in all the traces together");
            }
        });
    }

    private Measured measure(List<Source> files, boolean simulated) {
        if (files.isEmpty() || files.size() > MOST_FILES) {
            throw new BadInput("it takes 1 to " + MOST_FILES + " files", "Hand in the oscilloscope's CSV files");
        }
        List<Transition> transitions = new ArrayList<>();
        for (Source file : files) {
            if (!simulated && file.text().startsWith("# SYNTHETIC")) {
                throw new BadInput(
                        file.name(),
                        1,
                        "this is an example, and no measurement of this panel",
                        "Hand in the panel's own traces");
            }
            transitions.addAll(TraceFile.read(file, channel).transitions());
        }
        return ResponseTime.of(transitions, method());
    }

    /** It ends on white, which may stand while the person saves the traces. */
    private void play(Bench bench, Probe probe) {
        MakerLimit row = bench.model.limits().get(Quantity.GAMMA.id());
        double gamma = row == null || row.typ() == null ? 2.2 : row.typ().doubleValue();
        for (int quarters : method() == Optics.Response.ON_PLUS_OFF ? List.of(0, 4) : TOUR) {
            double level = Math.rint(Pattern.fullScale(bench.bits()) * Math.pow(quarters / 4.0, 1 / gamma));
            probe.show(Picture.of(Pattern.grey(level, bench.bits()), bench.bits()), false);
            bench.clock.sleep(HOLD);
        }
    }
}
