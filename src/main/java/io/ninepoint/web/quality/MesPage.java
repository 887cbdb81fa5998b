package io.ninepoint.web.quality;

import io.ninepoint.api.SelectionQuery;
import io.ninepoint.quality.mes.Mes;
import io.ninepoint.quality.mes.MesDecisions;
import io.ninepoint.web.Replies;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The backlog of results for the MES, and what users do to it. */
@Path("/quality")
@RolesAllowed("engineer")
public class MesPage {
    private static final String PAGE = "/quality/mes";

    private final FilterForms forms;
    private final Mes mes;
    private final MesDecisions decisions;
    private final SecurityIdentity viewer;

    @CheckedTemplate(basePath = "quality")
    static class Templates {
        static native TemplateInstance mes(Filters filters, Mes.Status status, MesDecisions.@Nullable Replay replay);
    }

    MesPage(FilterForms forms, Mes mes, MesDecisions decisions, SecurityIdentity viewer) {
        this.forms = forms;
        this.mes = mes;
        this.decisions = decisions;
        this.viewer = viewer;
    }

    /** @param queued given after a replay */
    @GET
    @Path("mes")
    @RolesAllowed("operator")
    public Response show(
            @BeanParam SelectionQuery query, @RestQuery @Nullable Integer queued, @RestQuery int archived) {
        Filters filters = forms.of(query);
        return Replies.page(
                filters.error() == null ? 200 : 422,
                Templates.mes(
                        filters, mes.status(), queued == null ? null : new MesDecisions.Replay(queued, archived)));
    }

    @POST
    @Path("mes/retry")
    public Response retry() {
        decisions.retryNow(name());
        return Replies.seeOther(PAGE);
    }

    @POST
    @Path("mes/replay")
    public Response replay(@RestForm @DefaultValue("") String from, @RestForm @DefaultValue("") String to) {
        MesDecisions.Replay replay = decisions.replay(name(), from, to);
        return Replies.seeOther(PAGE + "?queued=" + replay.queued() + "&archived=" + replay.archived());
    }

    @POST
    @Path("mes/messages/{run}/discard")
    public Response discard(@RestPath String run, @RestForm @DefaultValue("") String reason) {
        decisions.discard(name(), run, reason);
        return Replies.seeOther(PAGE);
    }

    @POST
    @Path("mes/disconnect")
    @RolesAllowed("administrator")
    public Response disconnect() {
        decisions.disconnect(name());
        return Replies.seeOther(PAGE);
    }

    private String name() {
        return viewer.getPrincipal().getName();
    }
}
