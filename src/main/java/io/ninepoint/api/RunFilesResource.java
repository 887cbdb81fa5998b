package io.ninepoint.api;

import io.ninepoint.engine.Job;
import io.ninepoint.engine.Sample;
import io.ninepoint.input.BadInput;
import io.ninepoint.line.Line;
import io.ninepoint.store.Attachments;
import io.ninepoint.store.Documents;
import io.ninepoint.store.NotFound;
import io.ninepoint.store.Page;
import io.ninepoint.store.SampleSpan;
import io.ninepoint.store.Samples;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** What is kept beside a run's record. */
@Path("/api/v1/runs")
@RolesAllowed("operator")
@Tag(name = "Runs")
public class RunFilesResource {
    private static final int MOST_SAMPLES = 10_000;
    private static final int MOST_SPANS = 2000;

    private final Line line;
    private final Samples samples;
    private final Documents documents;
    private final Attachments attachments;

    RunFilesResource(Line line, Samples samples, Documents documents, Attachments attachments) {
        this.line = line;
        this.samples = samples;
        this.documents = documents;
        this.attachments = attachments;
    }

    @GET
    @Path("{id}/samples")
    @Operation(summary = "A long run's samples, as recorded")
    public Page<Sample> samples(
            @PathParam("id") String id,
            @QueryParam("page") @DefaultValue("0") int page,
            @QueryParam("size") @DefaultValue("1000") int size) {
        return Page.of(samples.list(existing(id), Page.offset(page, size, MOST_SAMPLES), size + 1), page, size);
    }

    @GET
    @Path("{id}/samples/thinned")
    @Operation(summary = "All of a long run's samples, reduced to a few time spans with their minimum and maximum")
    public Items<SampleSpan> thinned(@PathParam("id") String id, @QueryParam("spans") @DefaultValue("500") int spans) {
        if (spans < 1 || spans > MOST_SPANS) {
            throw new BadInput("samples cannot be reduced to " + spans + " spans", "Give 1 to " + MOST_SPANS);
        }
        return new Items<>(samples.thinned(existing(id), spans));
    }

    @GET
    @Path("{id}/documents/{kind}")
    @Operation(summary = "The exact panel, recipe or limits file that the run used")
    @APIResponse(responseCode = "200", description = "The text", content = @Content(mediaType = "text/plain"))
    public Response document(@PathParam("id") String id, @PathParam("kind") String kind) {
        Job.Fingerprints texts = line.run(id).header().documents();
        String fingerprint =
                switch (kind) {
                    case "panel" -> texts.panel();
                    case "recipe" -> texts.recipe();
                    case "limits" -> texts.limits();
                    default -> null;
                };
        return Downloads.of(Optional.ofNullable(fingerprint)
                .flatMap(documents::find)
                .orElseThrow(() -> new NotFound("document", kind)));
    }

    @GET
    @Path("{id}/attachments")
    @Operation(summary = "The names of the files kept with a run")
    public Items<String> attachments(@PathParam("id") String id) {
        return new Items<>(attachments.names(existing(id)));
    }

    @GET
    @Path("{id}/attachments/{name}")
    @Operation(summary = "A file kept with a run")
    @APIResponse(
            responseCode = "200",
            description = "Text, or an image from a tool",
            content = {
                @Content(mediaType = "text/plain"),
                @Content(mediaType = "image/png"),
                @Content(mediaType = "image/jpeg")
            })
    public Response attachment(@PathParam("id") String id, @PathParam("name") String name) {
        return Downloads.attachment(
                attachments.find(existing(id), name).orElseThrow(() -> new NotFound("attachment", name)));
    }

    private String existing(String id) {
        return line.run(id).header().id();
    }
}
