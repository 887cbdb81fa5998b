package io.ninepoint.web.access;

import io.ninepoint.access.Actor;
import io.ninepoint.access.SignIn;
import io.ninepoint.access.Throttled;
import io.ninepoint.input.BadInput;
import io.ninepoint.text.Text;
import io.ninepoint.web.Messages;
import io.ninepoint.web.Replies;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.quarkus.security.identity.SecurityIdentity;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.FormParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;

/** Users change their own password here. */
@Path("/password")
@RolesAllowed("viewer")
public class PasswordPage {
    private final SignIn signIn;
    private final SecurityIdentity identity;
    private final RoutingContext request;

    @CheckedTemplate(basePath = "access")
    static class Templates {
        static native TemplateInstance password(boolean changed, String error);
    }

    PasswordPage(SignIn signIn, SecurityIdentity identity, RoutingContext request) {
        this.signIn = signIn;
        this.identity = identity;
        this.request = request;
    }

    @GET
    public Response form(@QueryParam("changed") boolean changed) {
        return Replies.page(200, Templates.password(changed, ""));
    }

    @POST
    public Response change(
            @FormParam("current") @DefaultValue("") String current,
            @FormParam("password") @DefaultValue("") String password,
            @FormParam("again") @DefaultValue("") String again) {
        try {
            return signIn.changePassword(request, Actor.of(identity).name(), current, confirmed(password, again))
                    ? Replies.seeOther("/password?changed=true")
                    : Replies.page(422, Templates.password(false, Messages.text("password_wrong")));
        } catch (BadInput | Throttled refusal) {
            return Replies.page(
                    refusal instanceof Throttled ? 429 : 422, Templates.password(false, Replies.sentence(refusal)));
        }
    }

    static String confirmed(String password, String again) {
        if (!password.equals(again)) {
            throw new BadInput(Text.of("access_passwords_differ"), Text.of("remedy_type_passwords_again"));
        }
        return password;
    }
}
