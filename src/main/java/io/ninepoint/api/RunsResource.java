package io.ninepoint.api;

import static java.util.Objects.requireNonNullElse;

import io.ninepoint.engine.Answer;
import io.ninepoint.engine.Run;
import io.ninepoint.engine.RunState;
import io.ninepoint.input.Source;
import io.ninepoint.input.Times;
import io.ninepoint.line.Line;
import io.ninepoint.line.StartRequest;
import io.ninepoint.scoring.Verdict;
import io.ninepoint.store.Page;
import io.ninepoint.store.RunSearch;
import io.ninepoint.store.Runs;
import io.ninepoint.store.SerialIndex;
import io.ninepoint.unit.StartCheck;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/runs")
@RolesAllowed("operator")
@Tag(name = "Runs")
public class RunsResource {
    private final Line line;
    private final Runs runs;
    private final SerialIndex serials;
    private final StartCheck startCheck;
    private final SecurityIdentity caller;

    @Schema(requiredProperties = {"station", "serial"})
    public record NewRun(
            @Nullable String station,
            @Nullable String serial,
            @Nullable String panel,
            @Nullable String recipe,
            @Nullable String slot,
            @Nullable String lot,
            @Nullable String test,
            @Nullable Double hours,
            boolean reference) {}

    @Schema(requiredProperties = {"prompt", "choice"})
    public record NewAnswer(
            @Nullable Integer prompt,
            @Nullable String choice,
            @Nullable String remark,
            @Nullable List<Source> files,
            @Nullable String serial) {}

    RunsResource(Line line, Runs runs, SerialIndex serials, StartCheck startCheck, SecurityIdentity caller) {
        this.serials = serials;
        this.startCheck = startCheck;
        this.line = line;
        this.runs = runs;
        this.caller = caller;
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Start a run")
    @APIResponse(
            responseCode = "201",
            description = "The run is stored",
            content = @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(implementation = Run.class)))
    @APIResponse(
            responseCode = "409",
            description = "The station or the serial is busy, or the unit's status, its route or the MES does"
                    + " not allow the run")
    @APIResponse(responseCode = "422", description = "The run cannot start as requested, and a retry will not help")
    @APIResponse(
            responseCode = "503",
            description = "Too many runs are starting, the database is failing, or the server is shutting down."
                    + " Retry-After says when to try again")
    public RestResponse<Run> start(@HeaderParam("Idempotency-Key") @Nullable String key, @Nullable NewRun body) {
        NewRun wanted = Required.body(body);
        Run run = line.start(new StartRequest(
                        Required.key("station", wanted.station()),
                        Required.key("serial", wanted.serial()),
                        orAutomatic("panel", wanted.panel()),
                        orAutomatic("recipe", wanted.recipe()))
                .withSlot(wanted.slot())
                .withLot(wanted.lot())
                .withTest(wanted.test(), wanted.hours())
                .withReference(wanted.reference())
                .withOperator(caller.getPrincipal().getName())
                .withIdempotencyKey(key));
        return RestResponse.ResponseBuilder.create(RestResponse.Status.CREATED, run)
                .header("Location", "/api/v1/runs/" + run.header().id())
                .build();
    }

    @GET
    @Operation(summary = "Search runs, newest first")
    public Page<Run> search(
            @QueryParam("serial") @Nullable String serial,
            @QueryParam("serialContains") @Nullable String serialPart,
            @QueryParam("lot") @Nullable String lot,
            @QueryParam("panel") @Nullable String panel,
            @QueryParam("recipe") @Nullable String recipe,
            @QueryParam("station") @Nullable String station,
            @QueryParam("campaign") @Nullable String campaign,
            @QueryParam("verdict") @Nullable Verdict verdict,
            @QueryParam("state") @Nullable RunState state,
            @QueryParam("from") @Nullable String from,
            @QueryParam("to") @Nullable String to,
            @QueryParam("page") @DefaultValue("0") int page,
            @QueryParam("size") @DefaultValue("50") int size) {
        RunSearch search = new RunSearch()
                .serial(serial)
                .lot(lot)
                .panel(panel)
                .recipe(recipe)
                .station(station)
                .campaign(campaign)
                .verdict(verdict)
                .state(state)
                .from(instant(from, 0))
                .before(instant(to, 1));
        if (serialPart != null && !serialPart.isBlank()) {
            search.serials(serials.containing(serialPart));
        }
        return runs.search(search, page, size);
    }

    private String orAutomatic(String key, @Nullable String name) {
        return name == null && startCheck.findsModels() ? StartRequest.AUTOMATIC : Required.key(key, name);
    }

    @GET
    @Path("{id}")
    @Operation(summary = "A run")
    public Run run(@PathParam("id") String id) {
        return line.run(id);
    }

    @POST
    @Path("{id}/stop")
    @Operation(summary = "Stop a run and put its slot in the safe state")
    public Run stop(@PathParam("id") String id) {
        return line.stop(id, caller.getPrincipal().getName());
    }

    @POST
    @Path("{id}/answer")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Answer the prompt of a waiting run")
    public Run answer(@PathParam("id") String id, @Nullable NewAnswer body) {
        NewAnswer given = Required.body(body);
        List<Source> files = requireNonNullElse(given.files(), List.of());
        for (Source file : files) {
            Required.key("name", Required.key("file", file).name());
            Required.key("text", file.text());
        }
        return line.answer(
                id,
                new Answer(
                        Required.key("prompt", given.prompt()),
                        Required.key("choice", given.choice()),
                        given.remark(),
                        caller.getPrincipal().getName(),
                        files,
                        given.serial()));
    }

    private static @Nullable Instant instant(@Nullable String text, int daysLater) {
        return text == null || text.isBlank() ? null : Times.instant(text, daysLater);
    }
}
