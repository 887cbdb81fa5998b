package io.ninepoint.web.quality;

import io.ninepoint.engine.Reading;
import io.ninepoint.engine.Run;
import io.ninepoint.panel.PanelModel;
import io.ninepoint.quality.certificate.Approval;
import io.ninepoint.quality.certificate.CalibrationStatus;
import io.ninepoint.quality.certificate.Certifiable;
import io.ninepoint.quality.certificate.Certificates;
import io.ninepoint.quality.certificate.Letterheads;
import io.ninepoint.quality.certificate.LotRecord;
import io.ninepoint.quality.certificate.PanelRecord;
import io.ninepoint.quality.certificate.UsedInstrument;
import io.ninepoint.store.Samples;
import io.ninepoint.web.pdf.PdfDownloads;
import io.ninepoint.web.pdf.PdfDownloads.Printout;
import io.ninepoint.web.pdf.PdfRequest;
import io.ninepoint.web.records.OpticalCharts;
import io.ninepoint.web.records.SoakCharts;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** A run or a lot on paper. It is here, and not with the other API routes, because it draws the run page's charts. */
@Path("/api/v1/exports")
@RolesAllowed("operator")
@Tag(name = "Exports")
public class CertificateResource {
    private static final int OTHER_RUNS_LISTED = 20;
    private static final int PANELS_A_ROW = 2;

    private final Certificates certificates;
    private final Letterheads letterheads;
    private final Samples samples;
    private final Provenance provenance;
    private final PdfDownloads pdfs;

    @CheckedTemplate(basePath = "quality/print")
    static class Templates {
        static native TemplateInstance certificate(
                PrintFrame frame, PanelRecord record, Run run, OpticalCharts optics, SoakCharts soak, List<Run> others);

        static native TemplateInstance lot(
                PrintFrame frame, LotRecord lot, List<NamedTest> tests, List<List<LotRecord.Covered>> rows);
    }

    /** @param recipe with its version */
    public record NamedTest(LotRecord.Test test, String recipe) {}

    CertificateResource(
            Certificates certificates,
            Letterheads letterheads,
            Samples samples,
            Provenance provenance,
            PdfDownloads pdfs) {
        this.certificates = certificates;
        this.letterheads = letterheads;
        this.samples = samples;
        this.provenance = provenance;
        this.pdfs = pdfs;
    }

    @GET
    @Path("runs/{id}/certificate.pdf")
    @Operation(summary = "A panel's certificate; for a run that certifies nothing, a record that says why")
    public Response certificate(
            @PathParam("id") String id, @QueryParam("number") @Nullable Integer number, @BeanParam PdfRequest request) {
        return pdfs.of(request, () -> ofRun(id, number));
    }

    private Printout ofRun(String id, @Nullable Integer number) {
        PanelRecord record = certificates.ofRun(id);
        Run run = record.run();
        PanelModel model = provenance.panel(run.header().documents());
        PrintFrame frame = frame(
                record,
                number,
                provenance.texts(run.header().documents()),
                UsedInstrument.in(List.of(run)),
                record.calibration());
        return named(
                frame,
                run.header().serial(),
                Templates.certificate(
                        frame,
                        record,
                        run,
                        lastMeasurement(run, model),
                        SoakCharts.of(run, model, samples),
                        record.otherRuns().stream().limit(OTHER_RUNS_LISTED).toList()));
    }

    @GET
    @Path("lot-certificate.pdf")
    @Operation(summary = "A lot's certificate, which lists the panels that it covers and those that it does not")
    public Response lot(
            @QueryParam("lot") @DefaultValue("") String name,
            @QueryParam("number") @Nullable Integer number,
            @BeanParam PdfRequest request) {
        return pdfs.of(request, () -> ofLot(name, number));
    }

    private Printout ofLot(String name, @Nullable Integer number) {
        LotRecord lot = certificates.ofLot(name);
        List<Provenance.Text> texts = lot.tests().stream()
                .flatMap(test -> provenance.texts(test.documents()).stream())
                .distinct()
                .toList();
        PrintFrame frame = frame(lot, number, texts, lot.instruments(), lot.calibration());
        List<List<LotRecord.Covered>> rows = new ArrayList<>();
        for (int i = 0; i < lot.covered(); i += PANELS_A_ROW) {
            rows.add(lot.panels().subList(i, Math.min(lot.covered(), i + PANELS_A_ROW)));
        }
        List<NamedTest> tests = lot.tests().stream()
                .map(test -> new NamedTest(
                        test, provenance.recipe("", test.documents().recipe()).title()))
                .toList();
        return named(frame, "lot-" + lot.subject(), Templates.lot(frame, lot, tests, rows));
    }

    private PrintFrame frame(
            Certifiable record,
            @Nullable Integer number,
            List<Provenance.Text> texts,
            List<UsedInstrument> instruments,
            CalibrationStatus calibration) {
        Optional<Approval> approval = certificates.approvalToPrint(record, number);
        Optional<Approval> holding = approval.filter(each -> each.holdsFor(record));
        return new PrintFrame(
                holding.map(letterheads::of).or(letterheads::inForce).orElse(null),
                record.status(),
                approval.orElse(null),
                holding.isPresent(),
                texts,
                instruments,
                calibration,
                Instant.now());
    }

    private static Printout named(PrintFrame frame, String name, TemplateInstance page) {
        return new Printout((frame.status().sound() ? "certificate-" : "record-") + name, page);
    }

    private static OpticalCharts lastMeasurement(Run run, PanelModel model) {
        return run.readings().stream()
                .collect(Collectors.groupingBy(Reading::step, TreeMap::new, Collectors.toList()))
                .descendingMap()
                .values()
                .stream()
                .map(step -> OpticalCharts.of(step, model))
                .filter(OpticalCharts::any)
                .findFirst()
                .orElseGet(() -> OpticalCharts.of(List.of(), model));
    }
}
