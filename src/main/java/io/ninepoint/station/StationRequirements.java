package io.ninepoint.station;

import io.ninepoint.optics.Pattern;
import io.ninepoint.panel.Climate;
import io.ninepoint.panel.PanelModel;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * What a run needs of its slot, known before it starts.
 *
 * @param cycles the pictures that it keeps up for long; on a shared generator the other slots see them too
 * @param climates the chamber's programme, in order
 * @param storedPatterns the pictures that the generator must hold, by their names in the station file
 * @param pictures those of the panel's file that it shows, at exactly their levels
 * @param points those that it reads light at, besides the centre
 * @param goldenSample it checks the station, so even a stopped station takes it
 */
public record StationRequirements(
        PanelModel model,
        Set<Need> needs,
        Set<PictureCycle> cycles,
        List<Climate> climates,
        Set<String> storedPatterns,
        Set<Pattern> pictures,
        Set<String> tools,
        Set<Integer> points,
        boolean goldenSample) {
    public enum Need {
        SIGNAL,
        SUPPLY,
        /** A meter, which a person may aim. */
        METER,
        /** A meter that reaches the slot's centre with nobody there. */
        UNATTENDED_METER,
        FLICKER_METER,
        /** A meter that a person can turn, which a fixed probe is not. */
        MOVABLE_METER,
        REFERENCE_METER,
        CHAMBER
    }

    /** Whether the verdict rests on the meter. */
    public boolean judgesLight() {
        return needs.contains(Need.METER) || needs.contains(Need.UNATTENDED_METER);
    }

    /** With the centre, where the bench checks itself. */
    Set<Integer> pointsRead() {
        Set<Integer> all = new TreeSet<>(points);
        all.add(model.layout().centre());
        return all;
    }

    boolean signal() {
        return needs.contains(Need.SIGNAL);
    }
}
