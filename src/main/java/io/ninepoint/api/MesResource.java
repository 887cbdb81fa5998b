package io.ninepoint.api;

import io.ninepoint.quality.mes.Mes;
import io.ninepoint.quality.mes.MesDecisions;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/mes")
@RolesAllowed("operator")
@Tag(name = "Quality")
public class MesResource {
    private final Mes mes;
    private final MesDecisions decisions;
    private final SecurityIdentity caller;

    /** Each is a date or a time. A date as the end is included whole. */
    @Schema(requiredProperties = {"from", "to"})
    public record ReplayPeriod(
            @Nullable String from, @Nullable String to) {}

    @Schema(requiredProperties = "reason")
    public record Discard(@Nullable String reason) {}

    MesResource(Mes mes, MesDecisions decisions, SecurityIdentity caller) {
        this.mes = mes;
        this.decisions = decisions;
        this.caller = caller;
    }

    @GET
    @Operation(summary = "The backlog of results for the MES, and its oldest results")
    public Mes.Status status() {
        return mes.status();
    }

    @POST
    @Path("retry")
    @RolesAllowed("engineer")
    @Operation(summary = "Send the backlog now, without waiting for the retry delay")
    public Mes.Status retry() {
        decisions.retryNow(caller.getPrincipal().getName());
        return mes.status();
    }

    @POST
    @Path("replay")
    @Consumes(MediaType.APPLICATION_JSON)
    @RolesAllowed("engineer")
    @Operation(summary = "Resend the results of the runs that ended in a period")
    public MesDecisions.Replay replay(@Nullable ReplayPeriod body) {
        ReplayPeriod period = Required.body(body);
        return decisions.replay(
                caller.getPrincipal().getName(), Required.key("from", period.from()), Required.key("to", period.to()));
    }

    @POST
    @Path("messages/{run}/discard")
    @Consumes(MediaType.APPLICATION_JSON)
    @RolesAllowed("engineer")
    @Operation(summary = "Remove a run's result from the backlog without sending it")
    public Mes.Status discard(@PathParam("run") String run, @Nullable Discard body) {
        decisions.discard(
                caller.getPrincipal().getName(),
                run,
                Required.key("reason", Required.body(body).reason()));
        return mes.status();
    }

    @POST
    @Path("disconnect")
    @RolesAllowed("administrator")
    @Operation(summary = "Stop queuing results. This needs every server to have no MES address")
    public Mes.Status disconnect() {
        decisions.disconnect(caller.getPrincipal().getName());
        return mes.status();
    }
}
