package io.ninepoint.station;

import io.ninepoint.input.Between;
import io.ninepoint.input.Default;
import io.ninepoint.input.Doc;
import io.ninepoint.input.Matches;
import io.ninepoint.input.Serials;
import io.ninepoint.input.Validated;
import io.ninepoint.input.Words;
import io.ninepoint.input.YamlFormat;
import io.ninepoint.instrument.Instrument;
import io.ninepoint.instrument.InstrumentSettings;
import io.ninepoint.instrument.Supply;
import io.ninepoint.instrument.drivers.Drivers;
import io.ninepoint.optics.Quantity;
import io.ninepoint.panel.Figure;
import io.ninepoint.panel.Names;
import io.ninepoint.panel.SpecLimit;
import io.ninepoint.text.DisplayName;
import io.ninepoint.text.Text;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

@Doc("A station: its instruments, and how they are wired to the panels.")
public record StationFile(
        @Doc("Identifies it in URLs, the API, exports and statistics.") @Matches(remedy = Matches.OR_TITLE)
        String id,

        @Doc("Its display name. Without it: its id.") @Nullable
        DisplayName title,

        @Doc("The instruments, under names of your choice.") Map<String, InstrumentSettings> instruments,

        @Doc("The positions for panels. If omitted, there is one slot, with logic on the supply's channel 1"
                + " and backlight on 2.")
        @Default("[]")
        List<SlotWiring> slots,

        @Doc("The fixture connects a slot's signal only after its logic supply is on, and disconnects it first.")
        @Default("false")
        boolean signalFollowsLogic,

        @Doc("Verify the meter's aim at the end of every measurement, not only when a reading is suspect."
                + " This detects a stage that lost part of a move.")
        @Default("false")
        boolean alwaysCheckAim,

        @Doc("After this many failed panels in a row, the server accepts only a golden sample here"
                + " until one passes.")
        @Between(min = 1, max = 1000)
        @Nullable
        Integer stopAfterFailures,

        @Doc("After its scan, a run waits for a press of this button before power-on.") @Nullable
        Terminal startButton,

        @Doc("The input that is active while the door is closed. An open door pauses exposure.") @Nullable
        Terminal door,

        @Nullable TowerLightWiring towerLight,

        @Doc("The known values of golden samples, by serial and then by check id.") @Default("{}")
        Map<String, Map<String, SpecLimit>> references,

        @Doc("The factory's own programs that recipes may call, under names of your choice.") @Default("{}")
        Map<String, ToolSettings> tools,

        @Doc("On simulated instruments: start no tool, and answer every call with simulated values.") @Default("false")
        boolean simulateTools,

        @Doc("The control port of simulated instruments. It marks every run as simulated.")
        @Matches(regex = "^tcp://127\\.0\\.0\\.1:[0-9]{1,5}$", remedy = "Keep the line that simulate wrote")
        @Nullable
        String simulator)
        implements Validated {

    public static final YamlFormat<StationFile> FORMAT =
            new YamlFormat<>(StationFile.class).tagged(InstrumentSettings.class, "driver", Drivers.ALL);

    public DisplayName displayName() {
        return DisplayName.orElse(title, Text.literal(id));
    }

    /** Whether it applies the panels' voltages itself. */
    public boolean powersPanels() {
        return !named(Supply.class).isEmpty();
    }

    /** A golden sample's known values, however its label was scanned. */
    public Map<String, SpecLimit> referenceValues(String serial) {
        return references.entrySet().stream()
                .filter(each -> Serials.folded(each.getKey()).equals(Serials.folded(serial)))
                .min(Comparator.comparing(each -> !each.getKey().equals(serial)))
                .map(Map.Entry::getValue)
                .orElse(Map.of());
    }

    /** The names of the instruments in a role. */
    List<String> named(Class<? extends Instrument> role) {
        return instruments.entrySet().stream()
                .filter(e -> e.getValue().role() == role)
                .map(Map.Entry::getKey)
                .toList();
    }

    /** The slots as written, or the one that a simple station has. */
    List<SlotWiring> wiring() {
        if (!slots.isEmpty()) {
            return slots;
        }
        String supply = named(Supply.class).stream().findFirst().orElse(null);
        return List.of(
                supply == null
                        ? new SlotWiring("1", null, null, null, null)
                        : new SlotWiring(
                                "1", null, new SlotWiring.Outlet(supply, 1), new SlotWiring.Outlet(supply, 2), null));
    }

    @Override
    public void validate(Findings findings) {
        new WiringRules(this, findings).check();
        new FixtureRules(this, findings).check();
        new MeterRules(this, findings).check();
        tools.keySet().stream()
                .filter(name -> !name.matches(Matches.NAME))
                .forEach(name -> findings.reject(
                        "tools/" + name,
                        Words.quote(name) + " is not a valid tool name",
                        "Use up to 64 letters, digits, dots, dashes and underscores"));
        if (simulateTools && simulator == null) {
            findings.reject("simulate-tools", "simulated values must not judge a real panel", "Remove simulate-tools");
        }
        references.forEach((serial, known) -> known.forEach((id, value) -> {
            String path = "references/" + serial + "/" + id;
            if (!Names.isPossible(id, Quantity.ids()) || Figure.byId(id).isPresent()) {
                findings.reject(path, "unknown check " + Words.quote(id), Names.suggest(id, Quantity.ids()));
            } else if (value.lowest() == null || value.highest() == null) {
                findings.reject(path, "a known value needs a lower and an upper limit", "Give typ and tolerance");
            }
        }));
    }
}
