package io.ninepoint.api;

import io.ninepoint.quality.mes.Mes;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/api/v1/mes")
@RolesAllowed("operator")
@Tag(name = "Quality")
public class MesResource {
    private final Mes mes;
    private final SecurityIdentity caller;

    MesResource(Mes mes, SecurityIdentity caller) {
        this.mes = mes;
        this.caller = caller;
    }

    @GET
    @Operation(summary = "The backlog of results for the MES, and those that have waited longest")
    public Mes.Status status() {
        return mes.status();
    }

    @POST
    @Path("retry")
    @RolesAllowed("engineer")
    @Operation(summary = "Try the backlog now, without waiting out its back-off")
    public Mes.Status retry() {
        mes.retryNow(caller.getPrincipal().getName());
        return mes.status();
    }
}
