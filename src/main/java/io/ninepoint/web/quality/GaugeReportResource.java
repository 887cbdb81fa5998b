package io.ninepoint.web.quality;

import io.ninepoint.quality.certificate.CertificateStatus;
import io.ninepoint.quality.certificate.Letterheads;
import io.ninepoint.quality.gauge.GaugeStudies;
import io.ninepoint.web.pdf.PdfDownloads;
import io.ninepoint.web.pdf.PdfDownloads.Printout;
import io.ninepoint.web.pdf.PdfRequest;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** A gauge study on paper. */
@Path("/api/v1/exports")
@RolesAllowed("operator")
@Tag(name = "Exports")
public class GaugeReportResource {
    private final GaugeStudies studies;
    private final Letterheads letterheads;
    private final Provenance provenance;
    private final PdfDownloads pdfs;

    @CheckedTemplate(basePath = "quality/print")
    static class Templates {
        static native TemplateInstance gauge(PrintFrame frame, GaugeView view);
    }

    GaugeReportResource(GaugeStudies studies, Letterheads letterheads, Provenance provenance, PdfDownloads pdfs) {
        this.studies = studies;
        this.letterheads = letterheads;
        this.provenance = provenance;
        this.pdfs = pdfs;
    }

    @GET
    @Path("gauge-studies/{number}/report.pdf")
    @Operation(summary = "A gauge study's report: a summary of every check, and the details of one")
    public Response report(
            @PathParam("number") int number, @BeanParam GaugeQuery query, @BeanParam PdfRequest request) {
        return pdfs.of(request, () -> printout(number, query));
    }

    private Printout printout(int number, GaugeQuery query) {
        GaugeStudies.Analysis analysis = studies.analyse(number, query.given());
        GaugeView view = GaugeView.of(analysis, query.given(), Map.of());
        PrintFrame frame = PrintFrame.ofReport(
                letterheads,
                CertificateStatus.ofStudy(
                        view.plan().simulated(), view.progress().complete(), analysis.runs()),
                analysis.runs().stream()
                        .map(run -> run.header().documents())
                        .distinct()
                        .flatMap(texts -> provenance.texts(texts).stream())
                        .distinct()
                        .toList(),
                analysis.runs());
        return new Printout("gauge-study-" + number, Templates.gauge(frame, view));
    }
}
