package io.ninepoint.web.floor;

import static java.util.Objects.requireNonNullElse;

import io.ninepoint.input.Words;
import io.ninepoint.instrument.Chamber;
import io.ninepoint.panel.Climate;
import io.ninepoint.text.Text;
import io.ninepoint.web.Formats;
import io.ninepoint.web.Messages;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A chamber's set and measured values, in words.
 *
 * @param set absent while it stands by
 * @param air absent while it is silent
 */
public record ChamberCard(
        @Nullable Climate set,
        Chamber.@Nullable Status air,
        @Nullable Text fault) {
    public String temperature() {
        return air == null ? "" : Formats.places(air.temperature(), 1) + " °C";
    }

    public String humidity() {
        Double humidity = air == null ? null : air.humidity();
        return humidity == null ? "" : Formats.places(humidity, 0) + " %";
    }

    public String setTemperature() {
        return set == null ? "" : Messages.text("chamber_set", Words.plain(set.temperature()) + " °C");
    }

    public String setHumidity() {
        return set == null || set.humidity() == null
                ? ""
                : Messages.text("chamber_set", Words.plain(set.humidity()) + " %");
    }

    public String brief() {
        return Stream.of(temperature(), humidity(), setTemperature())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" · "));
    }

    /** What an operator must attend to, if anything. */
    @Nullable
    String trouble() {
        Text alarm = air == null ? null : air.alarmWording();
        if (alarm != null) {
            return Messages.text("chamber_alarm", alarm);
        }
        return fault == null ? null : Formats.capitalised(Messages.local(fault));
    }

    public String tone() {
        return trouble() != null ? "fault" : air == null ? "unknown" : set == null ? "idle" : "run";
    }

    public String state() {
        return requireNonNullElse(
                trouble(),
                Messages.text(air == null ? "chamber_silent" : set == null ? "chamber_standby" : "chamber_running"));
    }
}
