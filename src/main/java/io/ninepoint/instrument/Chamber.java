package io.ninepoint.instrument;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.ninepoint.panel.Climate;
import io.ninepoint.text.Message;
import io.ninepoint.text.Text;
import org.jspecify.annotations.Nullable;

/** A climate chamber. */
public interface Chamber extends Instrument {
    /**
     * @param temperature measured, in °C
     * @param humidity measured, in %; absent on a dry chamber
     * @param running whether it is controlling to its set points
     * @param alarm the controller's alarm in words, if there is one
     */
    record Status(
            double temperature,
            @Nullable Double humidity,
            boolean running,
            @Nullable String alarm,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            Message alarmMessage) {
        public Status(double temperature, @Nullable Double humidity, boolean running, @Nullable String alarm) {
            this(temperature, humidity, running, alarm, null);
        }

        /** With an alarm that can be shown in any language. */
        public static Status of(double temperature, @Nullable Double humidity, boolean running, @Nullable Text alarm) {
            return new Status(
                    temperature,
                    humidity,
                    running,
                    alarm == null ? null : alarm.english(),
                    alarm == null ? null : alarm.message());
        }

        public @Nullable Text alarmWording() {
            return alarm == null ? null : Text.stored(alarm, alarmMessage);
        }

        /** A wire trace has this as a call's result, and traces of earlier releases must still replay. */
        @Override
        public String toString() {
            return "Status[temperature=" + temperature + ", humidity=" + humidity + ", running=" + running + ", alarm="
                    + alarm + "]";
        }
    }

    Status read();

    /** Sets the climate and runs at it. */
    void hold(Climate climate);

    /** Stops controlling. */
    void standby();
}
