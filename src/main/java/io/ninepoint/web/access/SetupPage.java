package io.ninepoint.web.access;

import io.ninepoint.access.FirstAdministrator;
import io.ninepoint.access.SignIn;
import io.ninepoint.access.Throttled;
import io.ninepoint.input.BadInput;
import io.ninepoint.web.Replies;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.FormParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;

/** Makes the first administrator, for whoever has the address that the server printed. */
@Path("/setup")
@PermitAll
public class SetupPage {
    private final FirstAdministrator first;
    private final SignIn signIn;
    private final RoutingContext request;

    @CheckedTemplate(basePath = "access")
    static class Templates {
        static native TemplateInstance setup(String code, String name, String fullName, String error);
    }

    SetupPage(FirstAdministrator first, SignIn signIn, RoutingContext request) {
        this.first = first;
        this.signIn = signIn;
        this.request = request;
    }

    @GET
    public Response form(@QueryParam("code") @DefaultValue("") String code) {
        return first.accepts(code) ? Replies.page(200, Templates.setup(code, "", "", "")) : Replies.seeOther("/signin");
    }

    @POST
    public Response make(
            @FormParam("code") @DefaultValue("") String code,
            @FormParam("name") @DefaultValue("") String name,
            @FormParam("fullName") @DefaultValue("") String fullName,
            @FormParam("password") @DefaultValue("") String password,
            @FormParam("again") @DefaultValue("") String again) {
        try {
            first.make(code, name, fullName, PasswordPage.confirmed(password, again));
            signIn.withPassword(request, name, password);
            return Replies.seeOther("/admin");
        } catch (BadInput bad) {
            return Replies.page(422, Templates.setup(code, name, fullName, Replies.sentence(bad)));
        } catch (Throttled madeButNotSignedIn) {
            return Replies.seeOther("/signin");
        }
    }
}
