package io.ninepoint.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.ninepoint.input.BadInput;
import io.ninepoint.input.Document;
import io.ninepoint.input.Source;
import io.ninepoint.link.LinkObserver;
import io.ninepoint.panel.PanelModel;
import io.ninepoint.panel.Panels;
import io.ninepoint.readers.TraceFile;
import io.ninepoint.recipe.Recipe;
import io.ninepoint.scoring.CheckResult;
import io.ninepoint.scoring.CheckResult.Status;
import io.ninepoint.scoring.Verdict;
import io.ninepoint.simulator.Layout;
import io.ninepoint.simulator.SimulatedLine;
import io.ninepoint.simulator.SimulatedStation;
import io.ninepoint.station.Slot;
import io.ninepoint.station.Station;
import io.ninepoint.station.StationFile;
import io.ninepoint.steps.Planner;
import io.ninepoint.time.VirtualClock;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The steps of full-datasheet, through real drivers and sockets to the simulator. */
class DataSheetRunTest {
    private static final List<PanelModel> MODELS =
            Panels.shipped().stream().map(Document::value).toList();

    private final VirtualClock clock = new VirtualClock();
    private final Map<String, String> attached = new HashMap<>();
    private final List<String> refusals = new ArrayList<>();
    /** What is handed in before the example that the prompt names: a choice, or a file. */
    private final Deque<String> uploads = new ArrayDeque<>();

    private UnaryOperator<String> stationEdit = yaml -> yaml;
    private Execution execution;
    private int answered;

    @TempDir
    Path folder;

    private static Document<Recipe> recipe(String steps) {
        return Recipe.FORMAT.read(new Source("r.yaml", "name: r\nsteps: [" + steps + "]"));
    }

    private Run run(Document<PanelModel> panel, Document<Recipe> recipe, Layout layout, String serial) {
        Job job = new Job(panel, recipe);
        Plan plan = Planner.plan(job);
        try (SimulatedLine line = new SimulatedLine(clock, MODELS, folder)) {
            SimulatedStation simulated = line.add(layout.overTcp());
            simulated.load("1", panel.value().model(), serial);
            Station station = Station.open(
                    StationFile.FORMAT
                            .read(new Source("s.yaml", stationEdit.apply(simulated.stationYaml())))
                            .value(),
                    clock,
                    LinkObserver.NONE);
            try {
                Slot slot = station.claim(null, plan.requirements());
                RunHeader header = new RunHeader(
                        "run",
                        serial,
                        station.id(),
                        slot.id(),
                        panel.value().model(),
                        "r",
                        1,
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        station.simulated(),
                        false,
                        job.fingerprints(),
                        clock.now());
                execution = Execution.begin(
                        header, plan, new Execution.Site(station, slot, journal(), this::operate), null);
                Run run = execution.complete();
                assertThat(run.state()).as("%s", run.fault()).isEqualTo(RunState.FINISHED);
                assertThat(simulated.panel("1").logic()).isFalse();
                return run;
            } finally {
                station.close();
            }
        }
    }

    private Run run(String model, String steps) {
        return run(Panels.find(model), recipe(steps), Layout.optical("s"), "GOOD-1");
    }

    private Journal journal() {
        return new Journal() {
            @Override
            public void write(Entry entry, Sample sample) {}

            @Override
            public void attach(String runId, Source file) {
                attached.put(file.name(), file.text());
            }
        };
    }

    /** Does as each prompt says. */
    private void operate(Run run) {
        Prompt prompt = run.prompt();
        while (prompt != null && answered < prompt.id()) {
            String reply = prompt.kind() != Prompt.Kind.UPLOAD
                    ? Prompt.DONE
                    : uploads.isEmpty() ? prompt.text().replaceFirst(".* use (\\S+)\\.$", "$1") : uploads.remove();
            try {
                execution.answer(
                        prompt.choices().contains(reply)
                                ? new Answer(prompt.id(), reply, "operator")
                                : new Answer(
                                        prompt.id(),
                                        Prompt.DONE,
                                        null,
                                        "operator",
                                        List.of(Source.read(Path.of(reply), TraceFile.MAX_BYTES)),
                                        null));
                answered = prompt.id();
            } catch (BadInput e) {
                refusals.add(e.getMessage());
                assertThat(refusals).hasSizeLessThan(5);
            }
        }
    }

    private static CheckResult check(Run run, String id) {
        return run.checks().stream()
                .filter(check -> check.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    /** Each simulated unit lies within a few percent of its data sheet's typical values. */
    @ParameterizedTest
    @CsvSource({
        "P650QVN05.0,   astro-vg,        logic-current-h-stripe,   2.38,  24",
        "T650QVJ02.0,   astro-vg,        3d-viewing-angle,         16,    26",
        "LC650EGY,      astro-vg,        logic-current-mosaic-8x6, 1.283, 40",
        "P650HVN02.5,   astro-vg,        logic-current-white,      0.58,  22",
        "P0650VGF2MA30, astro-vg,        logic-current-checker,    0.095, 24",
        "T650QVJ02.0,   quantum-data,    3d-luminance,             180,   26",
        "LC650EGY,      quantum-data,    grey-511,                 21.6,  40",
        "T650QVJ02.0,   murideo-seven-g, 3d-viewing-angle,         16,    26"
    })
    void aGoodPanelPassesItsWholeDataSheet(String model, String generator, String id, double typical, int checks) {
        Run run = run(
                Panels.find(model),
                Recipe.find("full-datasheet"),
                Layout.optical("s").withGenerator(generator),
                "GOOD-1");
        assertThat(run.checks())
                .hasSize(checks)
                .filteredOn(check -> check.status() == Status.MISSING || check.status() == Status.FAIL)
                .extracting(CheckResult::id)
                .isSubsetOf("logic-current-heaviest");
        assertThat(run.verdict()).isEqualTo(Verdict.PASS);
        assertThat(check(run, id).value()).isCloseTo(typical, withinPercentage(5));
        assertThat(run.readings()).extracting(Reading::spot).doesNotHaveDuplicates();
        assertThat(attached.values())
                .anyMatch(text -> text.contains("white,0,-8"))
                .anyMatch(text -> text.startsWith("# SYNTHETIC"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            P650QVN05.0   | currents      | typ: 2.38, max: 2.86 | typ: 2, max: 2.2   | logic-current-h-stripe
            T650QVJ02.0   | 3d            | typ: 1, max: 3       | max: 0.5           | 3d-crosstalk
            T650QVJ02.0   | 3d            | min: 12, typ: 16     | min: 20            | 3d-viewing-angle
            P0650VGF2MA30 | response-time | typ: 25, max: 35     | max: 20            | response-time
            """)
    void aPanelWorseThanItsSheetFailsThatRowAlone(
            String model, String step, String typical, String stricter, String id) {
        Document<PanelModel> strict = PanelModel.FORMAT.read(
                new Source("p.yaml", Panels.find(model).source().text().replace(typical, stricter)));
        Run run = run(strict, recipe(step), Layout.optical("s").withStage(false), "GOOD-2");
        assertThat(run.checks())
                .filteredOn(check -> check.status() == Status.FAIL)
                .extracting(CheckResult::id)
                .containsExactly(id);
    }

    @Test
    void aPatternThatTheGeneratorLacksIsRefusedBeforeTheRun() {
        stationEdit = yaml -> yaml.replace("3d-kw", "other").replace("checker: checker", "checker: 902");
        assertThatThrownBy(() -> run("T650QVJ02.0", "3d"))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("the pattern 3d-kw");
        assertThatThrownBy(() -> run("P0650VGF2MA30", "currents"))
                .hasMessageContaining("without interrupting its signal");
        assertThat(execution).isNull();
    }

    @Test
    void aStepWithNoRowPlansToNothing() {
        Job job = new Job(Panels.find("P650HVN02.5"), recipe("3d, measure: [grey-table], currents"));
        assertThat(Planner.plan(job).tasks())
                .extracting(task -> task.label().english())
                .containsExactly("Currents");
    }

    @Test
    void anUnusableUploadLeavesThePromptOpen() {
        uploads.addAll(List.of("play", "done", "docs/examples/readings.csv", "docs/examples/synthetic-on-off.csv"));
        assertThat(check(run("P650QVN05.0", "response-time"), "response-time").value())
                .isCloseTo(7.5, within(0.15));
        assertThat(refusals).hasSize(3).last().asString().contains("missing 18 of the 20");
    }

    @Test
    void theExampleTracesPassNoPanelOnARealStation() {
        stationEdit = yaml -> yaml.replaceFirst("simulator: .*", "");
        uploads.addAll(List.of("docs/examples/synthetic-on-off.csv", "skip"));
        assertThat(run("P0650VGF2MA30", "response-time").verdict()).isEqualTo(Verdict.INCOMPLETE);
        assertThat(refusals).singleElement().asString().contains("this file is an example");
    }
}
