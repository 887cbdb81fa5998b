package io.ninepoint.engine;

import static java.util.Objects.requireNonNullElse;

import io.ninepoint.instrument.Identity;
import io.ninepoint.link.EquipmentFault;
import io.ninepoint.optics.Light;
import io.ninepoint.panel.PanelModel;
import io.ninepoint.station.Correction;
import io.ninepoint.station.StationMeter;
import io.ninepoint.station.Stored;
import io.ninepoint.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A run's meters. Each keeps the correction of its first reading, or its lack of one, through releases and restarts. */
final class MeterLog {
    private final PanelModel model;
    private final List<MeterUse> uses;
    private final boolean mayCorrect;

    /** @param mayCorrect false for a soak whose baseline was read before records named their corrections */
    MeterLog(PanelModel model, List<MeterUse> stored, boolean mayCorrect) {
        this.model = model;
        this.mayCorrect = mayCorrect;
        uses = new ArrayList<>(stored);
    }

    Light correct(StationMeter meter, Light raw, Correction.Finder finder) {
        Identity identity = requireNonNullElse(meter.instrument().lastKnown().identity(), new Identity("", null, null));
        Correction correction = useOf(meter, identity, finder).correction();
        if (correction == null) {
            return raw;
        }
        String channel = Correction.channelOf(identity);
        if (channel != null && correction.channel() != null && !channel.equals(correction.channel())) {
            throw new EquipmentFault(
                    meter.name(),
                    EquipmentFault.Kind.REFUSED,
                    Text.of("fault_correction_other_channel", channel, correction.title(), correction.channel()),
                    Text.of("remedy_set_channel_or_match"));
        }
        return correction.applyTo(raw);
    }

    private MeterUse useOf(StationMeter meter, Identity identity, Correction.Finder finder) {
        for (MeterUse use : uses) {
            if (use.name().equals(meter.name()) && Objects.equals(use.serial(), identity.serial())) {
                return use;
            }
        }
        Correction correction = mayCorrect ? lookUp(finder, identity) : null;

        MeterUse use = new MeterUse(meter.name(), identity.serial(), meter.pointIn(model.layout()), correction);
        uses.add(use);
        return use;
    }

    /** A database that does not answer must not pass for a meter that has no correction. */
    private @Nullable Correction lookUp(Correction.Finder finder, Identity identity) {
        return Stored.read(() -> finder.find(model, identity)).orElse(null);
    }

    List<MeterUse> list() {
        return List.copyOf(uses);
    }
}
