package io.ninepoint.torture;

import static io.ninepoint.simulator.world.PanelFault.BLOTCHY;
import static io.ninepoint.simulator.world.PanelFault.BURNOUT;
import static io.ninepoint.simulator.world.PanelFault.DEAD;
import static io.ninepoint.simulator.world.PanelFault.DIM;
import static io.ninepoint.simulator.world.PanelFault.GAMMA;
import static io.ninepoint.simulator.world.PanelFault.LOWCONTRAST;
import static io.ninepoint.simulator.world.PanelFault.SHORT;
import static io.ninepoint.simulator.world.PanelFault.TINTED;

import io.ninepoint.simulator.world.PanelFault;
import java.util.List;

/** The torture's recipes, each with the faults of a panel that it must find. */
enum Work {
    FULL(
            "measure: [luminance, contrast, uniformity, gamma, chromaticity, ntsc, cct]",
            DIM,
            BLOTCHY,
            LOWCONTRAST,
            GAMMA,
            TINTED,
            DEAD,
            SHORT),
    CENTRE("measure: [luminance, contrast]", DIM, LOWCONTRAST, DEAD, SHORT),
    SOAK(
            "soak: { for: 2 h, sample-every: 8 min, dwell: 15 min, luminance-every: 30 min, drift: { luminance-kept: 90 } }",
            BURNOUT,
            DEAD,
            SHORT),
    HOT(
            "soak: { for: 2 h, sample-every: 8 min, dwell: 15 min, temperature: " + Work.HOT_CELSIUS + " }",
            BURNOUT,
            DEAD,
            SHORT);

    static final int HOT_CELSIUS = 48;

    final List<PanelFault> finds;
    private final String step;

    Work(String step, PanelFault... finds) {
        this.step = step;
        this.finds = List.of(finds);
    }

    boolean isSoak() {
        return this == SOAK || this == HOT;
    }

    String recipe() {
        return Tally.words(this);
    }

    String yaml() {
        return "name: " + recipe() + "\ndescription: Torture.\nsteps:\n  - " + step + "\n";
    }
}
