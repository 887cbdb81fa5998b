package io.ninepoint.api;

import static java.util.Objects.requireNonNullElse;

import io.ninepoint.campaign.Campaign;
import io.ninepoint.campaign.CampaignRequest;
import io.ninepoint.campaign.Campaigns;
import io.ninepoint.engine.Run;
import io.ninepoint.store.Page;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/campaigns")
@RolesAllowed("operator")
@Tag(name = "Campaigns")
public class CampaignsResource {
    private final Campaigns campaigns;
    private final SecurityIdentity caller;

    @Schema(requiredProperties = {"panel", "lot", "test", "samples", "opticalStation", "stressStation"})
    public record NewCampaign(
            @Nullable String panel,
            @Nullable String lot,
            @Nullable String recipe,
            @Nullable String test,
            @Nullable Double hours,
            @Nullable List<String> samples,
            @Nullable String opticalStation,
            @Nullable String stressStation,
            boolean automatic) {}

    public record NextStage(
            @Nullable String serial,
            @Nullable String station,
            @Nullable String slot) {}

    CampaignsResource(Campaigns campaigns, SecurityIdentity caller) {
        this.campaigns = campaigns;
        this.caller = caller;
    }

    @POST
    @RolesAllowed("engineer")
    @Consumes(MediaType.APPLICATION_JSON)
    @ResponseStatus(201)
    @Operation(summary = "Set up a campaign")
    public Campaign create(@Nullable NewCampaign body) {
        NewCampaign wanted = Required.body(body);
        return campaigns.create(
                new CampaignRequest(
                        Required.key("panel", wanted.panel()),
                        Required.key("lot", wanted.lot()),
                        requireNonNullElse(wanted.recipe(), "reliability"),
                        Required.key("test", wanted.test()),
                        wanted.hours(),
                        Required.key("samples", wanted.samples()),
                        Required.key("opticalStation", wanted.opticalStation()),
                        Required.key("stressStation", wanted.stressStation()),
                        wanted.automatic()),
                caller.getPrincipal().getName());
    }

    @GET
    @Operation(summary = "Campaigns, newest first")
    public Page<Campaign> list(@QueryParam("page") int page, @QueryParam("size") @DefaultValue("20") int size) {
        return campaigns.list(page, size);
    }

    @GET
    @Path("{id}")
    @Operation(summary = "A campaign, with the work that is due and each sample's results before and after the stress")
    public Campaign get(@PathParam("id") String id) {
        return campaigns.get(id);
    }

    @POST
    @Path("{id}/start")
    @Consumes(MediaType.APPLICATION_JSON)
    @ResponseStatus(201)
    @Operation(
            summary = "Start the run that is due for a sample."
                    + " With no serial, start the stress for every sample whose stress is due")
    public Items<Run> start(@PathParam("id") String id, @Nullable NextStage body) {
        NextStage next = Required.body(body);
        String by = caller.getPrincipal().getName();
        if (next.serial() == null && next.station() == null && next.slot() == null) {
            return new Items<>(campaigns.startStress(id, by));
        }
        return new Items<>(
                List.of(campaigns.start(id, Required.key("serial", next.serial()), next.station(), next.slot(), by)));
    }

    @POST
    @Path("{id}/abandon")
    @RolesAllowed("engineer")
    @Operation(summary = "End a campaign early, and stop its runs")
    public Campaign abandon(@PathParam("id") String id) {
        return campaigns.abandon(id, caller.getPrincipal().getName());
    }
}
