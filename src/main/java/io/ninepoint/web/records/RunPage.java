package io.ninepoint.web.records;

import static java.util.Objects.requireNonNullElse;

import io.ninepoint.api.Downloads;
import io.ninepoint.engine.ImageFile;
import io.ninepoint.engine.Job;
import io.ninepoint.engine.Reading;
import io.ninepoint.engine.Run;
import io.ninepoint.input.Source;
import io.ninepoint.panel.PanelModel;
import io.ninepoint.store.Attachments;
import io.ninepoint.store.Documents;
import io.ninepoint.store.NotFound;
import io.ninepoint.store.Runs;
import io.ninepoint.store.Samples;
import io.ninepoint.unit.Unit;
import io.ninepoint.unit.Units;
import io.ninepoint.web.Messages;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** One run's whole record. */
@Path("/")
@RolesAllowed("operator")
@Blocking
public class RunPage {
    private final Runs runs;
    private final Units units;
    private final Documents documents;
    private final Samples samples;
    private final Attachments attachments;

    /** A text that the run was made with. */
    public record Text(String kind, String fingerprint, Source source) {
        public String title() {
            return Messages.text("run_document_" + kind);
        }
    }

    /** @param steps those that read the panel; {@code step} is the one drawn */
    public record Measurement(List<Integer> steps, int step, OpticalCharts charts) {}

    @CheckedTemplate(basePath = "records")
    static class Templates {
        static native TemplateInstance run(
                Run run,
                Unit unit,
                Measurement measurement,
                SoakCharts soak,
                List<Text> texts,
                List<String> files,
                List<String> images,
                List<TimeShare> shares);
    }

    RunPage(Runs runs, Units units, Documents documents, Samples samples, Attachments attachments) {
        this.runs = runs;
        this.units = units;
        this.documents = documents;
        this.samples = samples;
        this.attachments = attachments;
    }

    @GET
    @Path("runs/{id}")
    @Produces(MediaType.TEXT_HTML)
    public TemplateInstance show(@RestPath String id, @RestQuery @Nullable Integer step) {
        Run run = find(id);
        PanelModel model = PanelModel.FORMAT
                .read(documents.find(run.header().documents().panel()).orElseThrow())
                .value();
        SoakCharts soak = SoakCharts.of(run, model, samples);
        List<String> files = attachments.names(id);
        List<String> images = files.stream()
                .filter(name -> ImageFile.kindOf(name).isPresent())
                .toList();
        return Templates.run(
                run, units.of(run), measurement(run, model, step), soak, texts(run), files, images, TimeShare.of(run));
    }

    @GET
    @Path("runs/{id}/documents/{kind}")
    public Response document(@RestPath String id, @RestPath String kind) {
        return Downloads.of(texts(find(id)).stream()
                .filter(text -> text.kind().equals(kind))
                .findFirst()
                .orElseThrow(() -> new NotFound("document", kind))
                .source());
    }

    @GET
    @Path("runs/{id}/file")
    public Response file(@RestPath String id, @RestQuery @Nullable String name) {
        String wanted = requireNonNullElse(name, "");
        return Downloads.attachment(attachments.find(id, wanted).orElseThrow(() -> new NotFound("file", wanted)));
    }

    private Run find(String id) {
        return runs.find(id).orElseThrow(() -> new NotFound("run", id));
    }

    private static Measurement measurement(Run run, PanelModel model, @Nullable Integer wanted) {
        Map<Integer, List<Reading>> byStep = run.readings().stream().collect(Collectors.groupingBy(Reading::step));
        List<Integer> steps = byStep.keySet().stream()
                .filter(step -> OpticalCharts.of(byStep.getOrDefault(step, List.of()), model)
                        .any())
                .sorted()
                .toList();
        int step =
                wanted != null && steps.contains(wanted) ? wanted : steps.isEmpty() ? 0 : steps.get(steps.size() - 1);
        return new Measurement(steps, step, OpticalCharts.of(byStep.getOrDefault(step, List.of()), model));
    }

    private List<Text> texts(Run run) {
        Job.Fingerprints kept = run.header().documents();
        List<Text> texts = new ArrayList<>(List.of(text("recipe", kept.recipe()), text("panel", kept.panel())));
        if (kept.limits() != null) {
            texts.add(text("limits", kept.limits()));
        }
        return texts;
    }

    private Text text(String kind, String fingerprint) {
        return new Text(kind, fingerprint, documents.find(fingerprint).orElseThrow());
    }
}
