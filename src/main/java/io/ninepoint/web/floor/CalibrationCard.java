package io.ninepoint.web.floor;

import io.ninepoint.station.Calibration;
import io.ninepoint.text.Text;
import io.ninepoint.web.Messages;
import java.time.Instant;

/** A meter's calibration date, as of now. */
public record CalibrationCard(Calibration calibration, Instant now) {
    public boolean pressing() {
        return calibration.overdue(now) || calibration.dueSoon(now);
    }

    public String text() {
        return Messages.text(calibration.overdue(now) ? "calibration_overdue" : "calibration_due", calibration.due());
    }

    public String consequence() {
        return Messages.text(calibration.blocks() ? "calibration_blocks" : "calibration_flags");
    }

    /** The date and what follows from it, as whole sentences. */
    public String notice() {
        return Messages.text("join_sentences", Text.of("check_sentence", text()), consequence());
    }
}
