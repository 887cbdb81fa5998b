package io.ninepoint.simulator.world;

import io.ninepoint.input.BadInput;
import io.ninepoint.input.Words;
import io.ninepoint.panel.PanelModel;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The panels that the line has seen, so that a serial is the same unit in whichever slot it turns up. */
public final class PanelInventory {
    private static final int REMEMBERED = 10_000;

    private final World world;
    private final List<PanelModel> models;
    private final Map<String, Specimen> units = new LinkedHashMap<>(16, 0.75f, true);
    private final Map<Specimen, SimulatedSlot> loaded = new HashMap<>();

    public PanelInventory(World world, List<PanelModel> models) {
        this.world = world;
        this.models = List.copyOf(models);
    }

    public List<PanelModel> models() {
        return models;
    }

    public PanelModel model(String name) {
        return models.stream()
                .filter(model -> model.isCalled(name))
                .findFirst()
                .orElseThrow(() -> new BadInput(
                        "the model " + Words.quote(name) + " is not simulated",
                        Words.suggest(
                                name, models.stream().map(PanelModel::model).toList())));
    }

    /** Takes the unit from wherever it is, and takes out whatever was in this slot. If its model has changed, it is a new unit. */
    public void move(PanelModel model, String serial, SimulatedSlot slot) {
        Specimen unit = units.compute(
                model.model() + "\t" + serial,
                (key, known) -> known != null && known.model().equals(model)
                        ? known
                        : new Specimen(model, serial, world.now()));
        if (units.size() > REMEMBERED) {
            units.remove(units.keySet().iterator().next());
        }
        SimulatedSlot from = loaded.get(unit);
        if (slot.equals(from)) {
            return;
        }
        if (from != null) {
            from.put(null);
        }
        loaded.values().remove(slot);
        loaded.put(unit, slot);
        slot.put(unit);
    }

    /** Takes out whatever is in this slot. */
    public void empty(SimulatedSlot slot) {
        loaded.values().remove(slot);
        slot.put(null);
    }
}
