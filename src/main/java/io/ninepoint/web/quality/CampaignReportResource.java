package io.ninepoint.web.quality;

import io.ninepoint.campaign.Campaign;
import io.ninepoint.campaign.CampaignPlan;
import io.ninepoint.campaign.Campaigns;
import io.ninepoint.campaign.SampleProgress;
import io.ninepoint.engine.Reading;
import io.ninepoint.engine.Run;
import io.ninepoint.input.Words;
import io.ninepoint.line.Line;
import io.ninepoint.optics.Light;
import io.ninepoint.panel.PanelModel;
import io.ninepoint.panel.ReliabilityTest;
import io.ninepoint.quality.certificate.CertificateStatus;
import io.ninepoint.quality.certificate.Letterheads;
import io.ninepoint.scoring.Verdict;
import io.ninepoint.store.Samples;
import io.ninepoint.text.Text;
import io.ninepoint.web.Messages;
import io.ninepoint.web.chart.Axis;
import io.ninepoint.web.chart.Plot;
import io.ninepoint.web.chart.Point;
import io.ninepoint.web.chart.SeriesStyle;
import io.ninepoint.web.pdf.PdfDownloads;
import io.ninepoint.web.pdf.PdfDownloads.Printout;
import io.ninepoint.web.pdf.PdfRequest;
import io.ninepoint.web.records.SoakCharts;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateExtension;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** A reliability campaign on paper. */
@Path("/api/v1/exports")
@RolesAllowed("operator")
@Tag(name = "Exports")
public class CampaignReportResource {
    private final Campaigns campaigns;
    private final Line line;
    private final Samples samples;
    private final Provenance provenance;
    private final PdfDownloads pdfs;
    private final Letterheads letterheads;

    /** @param runs oldest first */
    public record Tested(SampleProgress progress, List<Run> runs) {
        public double exposureSeconds() {
            return runs.stream().mapToDouble(Tested::exposure).sum();
        }

        public int gaps() {
            return runs.stream()
                    .mapToInt(run -> run.interruptions() == null
                            ? 0
                            : run.interruptions().size())
                    .sum();
        }

        /** The change in white at each optical stage, against the hours of stress before it. */
        List<Point> change(java.util.function.ToDoubleBiFunction<Light, Light> sinceBaseline) {
            List<Point> points = new ArrayList<>();
            Light baseline = null;
            double seconds = 0;
            for (Run run : runs) {
                seconds += exposure(run);
                Light white = Reading.centreWhite(run.readings());
                if (white != null && run.exposureSeconds() == null && run.verdict() != Verdict.INCOMPLETE) {
                    baseline = baseline == null ? white : baseline;
                    points.add(new Point(seconds / 3600, sinceBaseline.applyAsDouble(baseline, white)));
                }
            }
            return points;
        }

        private static double exposure(Run run) {
            return Objects.requireNonNullElse(run.exposureSeconds(), 0.0);
        }
    }

    @TemplateExtension
    static class Stages {
        /** The title of the stage that a run was made for. */
        static String stageOf(CampaignPlan plan, Run run) {
            return plan.stages().stream()
                    .filter(stage -> stage.id().equals(run.header().stage()))
                    .map(stage -> Messages.local(plan.titleOf(stage)))
                    .findFirst()
                    .orElseThrow();
        }
    }

    @CheckedTemplate(basePath = "quality/print")
    static class Templates {
        static native TemplateInstance campaign(
                PrintFrame frame,
                Campaign campaign,
                Text test,
                String conditions,
                List<Tested> tested,
                List<SoakCharts.Chart> charts);
    }

    CampaignReportResource(
            Campaigns campaigns,
            Line line,
            Samples samples,
            Provenance provenance,
            PdfDownloads pdfs,
            Letterheads letterheads) {
        this.letterheads = letterheads;
        this.campaigns = campaigns;
        this.line = line;
        this.samples = samples;
        this.provenance = provenance;
        this.pdfs = pdfs;
    }

    @GET
    @Path("campaigns/{id}/report.pdf")
    @Operation(summary = "A campaign's report, with the results so far")
    public Response report(@PathParam("id") String id, @BeanParam PdfRequest request) {
        return pdfs.of(request, () -> printout(id));
    }

    private Printout printout(String id) {
        Campaign campaign = campaigns.get(id);
        CampaignPlan plan = campaign.plan();
        PanelModel model = provenance.panel(plan.documents());
        List<Tested> tested = campaign.samples().stream()
                .map(sample -> new Tested(
                        sample,
                        sample.stages().stream()
                                .flatMap(stage -> stage.runs().stream())
                                .map(each -> line.run(each.id()))
                                .toList()))
                .toList();
        List<Provenance.Text> texts = new ArrayList<>(provenance.texts(plan.documents()));
        texts.add(1, provenance.recipe(Messages.text("paper_optical_recipe"), plan.opticsDocument()));
        List<Run> runs = tested.stream().flatMap(each -> each.runs().stream()).toList();
        ReliabilityTest test =
                Objects.requireNonNull(model.reliability().tests().get(plan.test()));
        TemplateInstance page = Templates.campaign(
                PrintFrame.ofReport(letterheads, CertificateStatus.of(campaign, runs), texts, runs),
                campaign,
                test.title(),
                conditions(test.stress()),
                tested,
                charts(plan, model, tested));
        return new Printout("campaign-" + plan.lot() + "-" + plan.test(), page);
    }

    /** Every sample's drift, and then the chamber as the sample that was longest in it saw it. */
    private List<SoakCharts.Chart> charts(CampaignPlan plan, PanelModel model, List<Tested> tested) {
        List<SoakCharts.Chart> charts = new ArrayList<>();
        BigDecimal shift = plan.driftLimits().colourShift();
        drift(
                charts,
                Messages.text("label_luminance_kept"),
                Axis.numbers(Messages.text("paper_of_baseline")),
                plan.driftLimits().luminanceKept(),
                tested,
                (before, now) -> 100 * now.lv() / before.lv());
        drift(
                charts,
                Messages.text("paper_colour_shift"),
                Axis.numbers("Δu′v′ × 1000"),
                shift == null ? null : shift.movePointRight(3),
                tested,
                (before, now) -> before.colour() == null || now.colour() == null
                        ? Double.NaN
                        : 1000 * before.colour().shiftTo(now.colour()));
        for (Run run : tested.stream()
                .max(Comparator.comparingDouble(Tested::exposureSeconds))
                .orElseThrow()
                .runs()) {
            SoakCharts.of(run, model, samples).charts().stream()
                    .filter(chart -> chart.title().equals(Messages.text("soak_temperature"))
                            || chart.title().equals(Messages.text("soak_humidity")))
                    .forEach(chart -> charts.add(
                            new SoakCharts.Chart(chart.title() + ", " + Stages.stageOf(plan, run), chart.plot())));
        }
        return charts;
    }

    private static void drift(
            List<SoakCharts.Chart> charts,
            String title,
            Axis up,
            @Nullable BigDecimal limit,
            List<Tested> tested,
            java.util.function.ToDoubleBiFunction<Light, Light> sinceBaseline) {
        List<Point> failed = new ArrayList<>();
        List<Point> others = new ArrayList<>();
        for (Tested sample : tested) {
            List<Point> points = sample.change(sinceBaseline);
            if (points.size() > 1) {
                List<Point> series = sample.progress().verdict() == Verdict.FAIL ? failed : others;
                series.addAll(points);
                series.add(Point.BREAK);
            }
        }
        if (failed.isEmpty() && others.isEmpty()) {
            return;
        }
        Plot plot = new Plot(title, Axis.numbers(Messages.text("paper_stress_hours"), 0), up)
                .size(520, 220)
                .line("", SeriesStyle.MAIN, others)
                .dots(Messages.text("campaign_sample"), SeriesStyle.MAIN, others)
                .line("", SeriesStyle.LIMIT, failed)
                .dots(Messages.text("paper_failed_sample"), SeriesStyle.LIMIT, failed);
        charts.add(new SoakCharts.Chart(
                title,
                (limit == null
                                ? plot
                                : plot.level(
                                        Messages.text("paper_limit") + " " + limit.toPlainString(),
                                        SeriesStyle.WARNING,
                                        limit.doubleValue()))
                        .html()));
    }

    private static String conditions(ReliabilityTest.Stress stress) {
        if (stress instanceof ReliabilityTest.Hold hold) {
            String state = hold.powered()
                    ? Messages.text("paper_operating", hold.climate())
                    : Messages.text("paper_not_operating", hold.climate());
            return hold.duration() == null ? state : Messages.text("paper_for_time", state, hold.duration());
        }
        if (stress instanceof ReliabilityTest.ThermalShock shock) {
            return Messages.text(
                    "paper_shock", shock.cycles(), Words.plain(shock.cold()), Words.plain(shock.hot()), shock.dwell());
        }
        return Messages.local(((ReliabilityTest.Guided) stress).wording());
    }
}
