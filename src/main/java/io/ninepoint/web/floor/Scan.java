package io.ninepoint.web.floor;

import io.ninepoint.input.BadInput;
import io.ninepoint.input.Words;
import io.ninepoint.line.StartRequest;
import io.ninepoint.time.Durations;
import io.ninepoint.web.Messages;
import jakarta.ws.rs.DefaultValue;
import org.jboss.resteasy.reactive.RestForm;
import org.jspecify.annotations.Nullable;

/**
 * A scanned label, with the station's settings at that moment.
 *
 * @param confirmed the operator has seen the warnings about this label
 */
public record Scan(
        @RestForm @DefaultValue("") String serial,
        @RestForm @DefaultValue("") String slot,
        @RestForm @DefaultValue("") String panel,
        @RestForm @DefaultValue("") String recipe,
        @RestForm @DefaultValue("") String test,
        @RestForm @DefaultValue("") String testTime,
        @RestForm @DefaultValue("") String lot,
        @RestForm boolean reference,
        @RestForm boolean confirmed) {
    StartRequest request(String station, String operator) {
        if (panel.isBlank() || recipe.isBlank()) {
            throw new BadInput(Messages.text("not_set_up"), Messages.text("not_set_up_help"));
        }
        return new StartRequest(station, serial, panel, recipe).withSlot(slot).withLot(lot).withTest(test, hours()).withReference(reference).withOperator(operator);
    }

    private @Nullable Double hours() {
        if (testTime.isBlank()) {
            return null;
        }
        return Durations.parse(testTime).map(time -> Durations.seconds(time) / 3600)
                .orElseThrow(() -> new BadInput(Messages.text("not_a_time", Words.quote(testTime)), Messages.text("not_a_time_help")));
    }
}
