package io.ninepoint.web.campaigns;

import io.ninepoint.campaign.Campaign;
import io.ninepoint.campaign.Campaigns;
import io.ninepoint.catalog.Catalog;
import io.ninepoint.input.BadInput;
import io.ninepoint.line.Line;
import io.ninepoint.station.Busy;
import io.ninepoint.store.Page;
import io.ninepoint.web.Replies;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.FormParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;

/** The list of campaigns, the form for a new one, and one campaign's progress. */
@Path("/campaigns")
@RolesAllowed("operator")
public class CampaignPages {
    private static final int PAGE_SIZE = 20;

    private final Campaigns campaigns;
    private final Catalog catalog;
    private final Line line;
    private final SecurityIdentity identity;

    @CheckedTemplate(basePath = "campaigns")
    static class Templates {
        static native TemplateInstance list(Page<Campaign> found, boolean engineer);

        static native TemplateInstance create(CampaignForm form, CampaignForm.Choices choices, String error);

        static native TemplateInstance campaign(Campaign campaign, boolean engineer, String error);
    }

    CampaignPages(Campaigns campaigns, Catalog catalog, Line line, SecurityIdentity identity) {
        this.campaigns = campaigns;
        this.catalog = catalog;
        this.line = line;
        this.identity = identity;
    }

    @GET
    public Response list(@QueryParam("page") int page) {
        return Replies.page(200, Templates.list(campaigns.list(page, PAGE_SIZE), identity.hasRole("engineer")));
    }

    @GET
    @Path("new")
    @RolesAllowed("engineer")
    public Response form(@QueryParam("panel") @DefaultValue("") String panel) {
        return form(200, CampaignForm.blank(panel), "");
    }

    @POST
    @RolesAllowed("engineer")
    public Response create(@BeanParam CampaignForm form) {
        try {
            return Replies.seeOther("/campaigns/"
                    + campaigns.create(form.request(), who()).plan().id());
        } catch (BadInput | Busy refused) {
            return form(422, form, Replies.sentence(refused));
        }
    }

    @GET
    @Path("{id}")
    public Response one(@PathParam("id") String id) {
        return page(200, id, "");
    }

    /** With no serial, every sample that is due goes into its stress. */
    @POST
    @Path("{id}/start")
    public Response start(@PathParam("id") String id, @FormParam("serial") @DefaultValue("") String serial) {
        try {
            if (serial.isEmpty()) {
                campaigns.startStress(id, who());
            } else {
                campaigns.start(id, serial, null, null, who());
            }
            return Replies.seeOther("/campaigns/" + id);
        } catch (BadInput | Busy refused) {
            return page(409, id, Replies.sentence(refused));
        }
    }

    @POST
    @Path("{id}/abandon")
    @RolesAllowed("engineer")
    public Response abandon(@PathParam("id") String id) {
        campaigns.abandon(id, who());
        return Replies.seeOther("/campaigns/" + id);
    }

    private Response form(int status, CampaignForm form, String error) {
        return Replies.page(status, Templates.create(form, form.choices(catalog, campaigns, line.stations()), error));
    }

    private Response page(int status, String id, String error) {
        return Replies.page(status, Templates.campaign(campaigns.get(id), identity.hasRole("engineer"), error));
    }

    private String who() {
        return identity.getPrincipal().getName();
    }
}
