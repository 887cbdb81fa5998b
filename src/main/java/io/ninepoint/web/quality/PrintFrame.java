package io.ninepoint.web.quality;

import io.ninepoint.engine.Run;
import io.ninepoint.quality.certificate.Approval;
import io.ninepoint.quality.certificate.CalibrationStatus;
import io.ninepoint.quality.certificate.CertificateStatus;
import io.ninepoint.quality.certificate.Letterhead;
import io.ninepoint.quality.certificate.Letterheads;
import io.ninepoint.quality.certificate.UsedInstrument;
import io.ninepoint.text.Language;
import io.ninepoint.web.Messages;
import io.ninepoint.web.ReaderLanguage;
import io.quarkus.qute.RawString;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What every PDF has around its body.
 *
 * @param approval present if it was approved, even if that no longer holds
 * @param approved the approval holds
 */
public record PrintFrame(
        @Nullable Letterhead letterhead,
        CertificateStatus status,
        @Nullable Approval approval,
        boolean approved,
        List<Provenance.Text> texts,
        List<UsedInstrument> instruments,
        CalibrationStatus calibration,
        Instant printed) {

    public boolean translated() {
        return ReaderLanguage.current() != Language.ENGLISH;
    }

    /** "Page 1 of 2", as the value of a CSS property. */
    public RawString pageCounter() {
        return new RawString(('"' + Messages.text("paper_page", "{0}", "{1}").replaceAll("[\"\\\\<&\\n]", "") + '"')
                .replace("{0}", "\" counter(page) \"")
                .replace("{1}", "\" counter(pages) \""));
    }

    /** For a report, which nobody approves here. */
    static PrintFrame ofReport(
            Letterheads letterheads, CertificateStatus status, List<Provenance.Text> texts, List<Run> runs) {
        return new PrintFrame(
                letterheads.inForce().orElse(null),
                status,
                null,
                false,
                texts,
                UsedInstrument.in(runs),
                CalibrationStatus.ofAll(runs),
                Instant.now());
    }
}
