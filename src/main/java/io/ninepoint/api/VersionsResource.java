package io.ninepoint.api;

import static java.util.Objects.requireNonNullElse;

import io.ninepoint.access.Actor;
import io.ninepoint.catalog.ChangeAlerts;
import io.ninepoint.catalog.Kind;
import io.ninepoint.catalog.RecipeFiles;
import io.ninepoint.catalog.Releases;
import io.ninepoint.catalog.TextValidator;
import io.ninepoint.catalog.Version;
import io.ninepoint.catalog.Versions;
import io.ninepoint.input.Source;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/versions")
@RolesAllowed("engineer")
@Tag(
        name = "Versions",
        description = "Panel models, recipes, internal limits, routes and meter corrections."
                + " The kind is panels, recipes, limits, routes or corrections.")
public class VersionsResource {
    private static final String ONE = "{kind}/{name}/{number}";

    private final Versions versions;
    private final Releases releases;
    private final TextValidator validator;
    private final RecipeFiles files;
    private final ChangeAlerts alerts;
    private final SecurityIdentity identity;

    /** @param name of a set of limits, or of the text that {@code basedOn} belongs to */
    public record NewDraft(
            @Nullable String text,
            @Nullable String name,
            @Nullable String note,
            @Nullable Integer basedOn) {}

    VersionsResource(
            Versions versions,
            Releases releases,
            TextValidator validator,
            RecipeFiles files,
            ChangeAlerts alerts,
            SecurityIdentity identity) {
        this.versions = versions;
        this.releases = releases;
        this.validator = validator;
        this.files = files;
        this.alerts = alerts;
        this.identity = identity;
    }

    @GET
    @Path("export")
    @Operation(summary = "The released versions as a zip of a recipes folder")
    @APIResponse(responseCode = "200", description = "The zip file", content = @Content(mediaType = "application/zip"))
    public Response export() throws IOException {
        return Downloads.of(files.export(), "application/zip", "recipes.zip");
    }

    @GET
    @Path("alerts")
    @Operation(summary = "The retirements and roll-backs that a second engineer has not yet acknowledged")
    public Items<ChangeAlerts.Alert> alerts() {
        return new Items<>(alerts.open());
    }

    @POST
    @Path("alerts/{id}/acknowledge")
    @Operation(summary = "Acknowledge another engineer's retirement or roll-back")
    public void acknowledge(@PathParam("id") String id) {
        alerts.acknowledge(Actor.of(identity), id);
    }

    @GET
    @Path("{kind}")
    @Operation(summary = "List every version of a kind")
    public Items<Version> list(@PathParam("kind") Kind kind) {
        files.importFiles();
        return new Items<>(versions.all(kind).stream()
                .flatMap(history -> history.versions().stream())
                .toList());
    }

    @POST
    @Path("{kind}")
    @ResponseStatus(201)
    @Operation(summary = "Save a text as a new draft")
    public Version draft(@PathParam("kind") Kind kind, @Nullable NewDraft body) {
        NewDraft given = Required.body(body);
        files.requireImported();
        TextValidator.ValidText valid = validator.read(
                kind,
                requireNonNullElse(given.name(), "").strip(),
                new Source("text", requireNonNullElse(given.text(), "")));
        boolean renamed = given.name() != null && !given.name().strip().equalsIgnoreCase(valid.name());
        return versions.draft(
                Actor.of(identity), valid, requireNonNullElse(given.note(), ""), renamed ? null : given.basedOn());
    }

    @GET
    @Path(ONE + "/text")
    @Operation(summary = "A version as a file")
    @APIResponse(responseCode = "200", description = "The file", content = @Content(mediaType = "application/yaml"))
    public Response text(
            @PathParam("kind") Kind kind, @PathParam("name") String name, @PathParam("number") int number) {
        Source source = versions.history(kind, name).get(number).source();
        return Downloads.of(source.text().getBytes(StandardCharsets.UTF_8), "application/yaml", source.name());
    }

    @POST
    @Path(ONE + "/{decision: release|roll-back|retire|discard}")
    @Operation(
            summary = "Release, roll back to, retire or discard a version",
            description = "For release and roll-back, set against to the number of the currently released version, or 0"
                    + " if there is none. An alert with the reason is raised when you retire or roll back limits,"
                    + " a route or a meter correction, or roll back a model.")
    public Version decide(
            @PathParam("kind") Kind kind,
            @PathParam("name") String name,
            @PathParam("number") int number,
            @PathParam("decision") String decision,
            @QueryParam("against") int against,
            @QueryParam("reason") @DefaultValue("") String reason) {
        return releases.decide(
                Actor.of(identity), decision, versions.history(kind, name).get(number), against, reason);
    }
}
