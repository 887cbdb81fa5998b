package io.ninepoint.engine;

import static org.assertj.core.api.Assertions.assertThat;

import io.ninepoint.input.Document;
import io.ninepoint.input.Source;
import io.ninepoint.panel.PanelModel;
import io.ninepoint.panel.Panels;
import io.ninepoint.scoring.Verdict;
import io.ninepoint.simulator.Layout;
import io.ninepoint.simulator.world.PowerEvent;
import java.util.regex.Matcher;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Supplies that keep their ratings, on one bus. */
class SupplyRatingTest extends OnSimulatedBench {
    private static final Layout RACK =
            Layout.rack("rack", 2).withSupply("tdk-genesys").overTcp();

    @Test
    void everyModelGoesThroughBurnInBesideAPanelThatIsCut() {
        for (Document<PanelModel> model : SimulatedBench.MODELS) {
            build(RACK);
            bench.model = model;
            String soak = "steps: [soak: {for: 20 min, sample-every: 1 min}]";
            Execution good = bench.begin(soak, "SN-1", "1");
            assertVerdict(bench.finish(bench.begin(soak, "SHORT-2", "2")), Verdict.FAIL);
            assertVerdict(bench.finish(good), Verdict.PASS);
            assertThat(good.run().interruptions()).isEmpty();
        }
    }

    /** The data sheets give 13 A of inrush and 10.8 A at most for the first; 16 and 9 A for the second; 15.8 A typical for the third. */
    @ParameterizedTest
    @CsvSource({"P650QVN05.0, , 13", "P650HVN02.5, , 16", "LC650EGY, , 21.725", "P650QVN05.0, 14, 14"})
    void theLimitAllowsForTheInrushUnlessTheSlotSetsOne(String model, Double set, double limit) {
        bench = new SimulatedBench(
                ports,
                RACK,
                yaml -> set == null
                        ? yaml
                        : yaml.replace("-backlight, channel: 1", "-backlight, current-limit: " + set));
        bench.model = Panels.find(model);
        assertVerdict(bench.run("steps: [soak: 1 min]", "SN-1"), Verdict.PASS);
        Matcher sent = java.util.regex.Pattern.compile("> PC ([0-9.]+)").matcher(bench.trace("supply-1-backlight"));
        assertThat(sent.results().map(each -> Double.parseDouble(each.group(1))))
                .isNotEmpty()
                .allMatch(amps -> Math.abs(amps - limit) < 0.002);
    }

    @ParameterizedTest
    @CsvSource({"10, not above the 10.8 A", "26, rated 30 V and 25 A"})
    void aLimitThatCannotServeIsRefusedBeforePower(double set, String cause) {
        bench = new SimulatedBench(
                ports, RACK, yaml -> yaml.replace("-backlight, channel: 1", "-backlight, current-limit: " + set));
        assertEquipmentFault(bench.run("steps: [soak: 1 min]", "SN-1"), cause);
        assertThat(bench.truth.events()).noneMatch(event -> event.kind() == PowerEvent.Kind.LOGIC_ON);
    }

    @Test
    void aModelBeyondTheSupplysRatingIsRefusedBeforePower() {
        build(RACK);
        Source sheet = bench.model.source();
        bench.model = PanelModel.FORMAT.read(
                new Source(sheet.name(), sheet.text().replace("typ: 9, max: 10.8", "typ: 24, max: 28")));
        assertEquipmentFault(
                bench.run("steps: [soak: 1 min]", "SN-1"), "rated 30 V and 25 A, but 24 V and 28 A are needed");
        assertThat(bench.truth.events()).noneMatch(event -> event.kind() == PowerEvent.Kind.LOGIC_ON);
    }
}
