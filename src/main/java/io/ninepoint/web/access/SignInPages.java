package io.ninepoint.web.access;

import io.ninepoint.access.Actor;
import io.ninepoint.access.DemoAccounts;
import io.ninepoint.access.DirectoryUnreachable;
import io.ninepoint.access.FirstAdministrator;
import io.ninepoint.access.Forbidden;
import io.ninepoint.access.Person;
import io.ninepoint.access.SignIn;
import io.ninepoint.access.Throttled;
import io.ninepoint.text.Text;
import io.ninepoint.web.Messages;
import io.ninepoint.web.Replies;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.quarkus.security.identity.SecurityIdentity;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.FormParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.BooleanSupplier;

/** Signing in and out, and handing a shared station to the next operator. */
@Path("/signin")
public class SignInPages {
    private static final String DEMO_STATION = "/stations/optical-1";

    private final SignIn signIn;
    private final DemoAccounts demo;
    private final FirstAdministrator first;
    private final SecurityIdentity identity;
    private final RoutingContext request;

    @CheckedTemplate(basePath = "access")
    static class Templates {
        static native TemplateInstance signin(
                String next, String name, String error, List<Person> demo, boolean needsSetup);
    }

    SignInPages(
            SignIn signIn,
            DemoAccounts demo,
            FirstAdministrator first,
            SecurityIdentity identity,
            RoutingContext request) {
        this.signIn = signIn;
        this.demo = demo;
        this.first = first;
        this.identity = identity;
        this.request = request;
    }

    @GET
    @PermitAll
    public Response form(@QueryParam("next") @DefaultValue("") String next) {
        return page(200, next, "", "");
    }

    @POST
    @PermitAll
    public Response withPassword(
            @FormParam("name") @DefaultValue("") String name,
            @FormParam("password") @DefaultValue("") String password,
            @FormParam("next") @DefaultValue("") String next) {
        return attempt(() -> signIn.withPassword(request, name, password), next, name, "signin_wrong");
    }

    @POST
    @Path("badge")
    @RolesAllowed("operator")
    public Response withBadge(
            @FormParam("badge") @DefaultValue("") String badge, @FormParam("next") @DefaultValue("") String next) {
        return attempt(() -> signIn.withBadge(request, Actor.of(identity), badge), next, "", "signin_badge_unknown");
    }

    @POST
    @Path("demo")
    @PermitAll
    public Response asDemo(
            @FormParam("name") @DefaultValue("") String name, @FormParam("next") @DefaultValue("") String next) {
        if (!signIn.asDemo(request, name)) {
            throw new Forbidden(Text.of("access_demo_only"));
        }
        if (!local(next).equals("/")) {
            return Replies.seeOther(next);
        }
        return Replies.seeOther(name.equals("operator") ? DEMO_STATION : "/");
    }

    @POST
    @Path("out")
    @RolesAllowed("viewer")
    public Response signOut(@FormParam("next") @DefaultValue("") String next) {
        signIn.signOut(request, Actor.of(identity));
        return Replies.seeOther("/signin?next=" + URLEncoder.encode(local(next), StandardCharsets.UTF_8));
    }

    private Response attempt(BooleanSupplier works, String next, String name, String failure) {
        try {
            return works.getAsBoolean() ? Replies.seeOther(local(next)) : page(422, next, name, Messages.text(failure));
        } catch (DirectoryUnreachable outage) {
            return page(503, next, name, Messages.text("signin_directory_down"));
        } catch (Throttled throttled) {
            return Response.fromResponse(page(429, next, name, Replies.sentence(throttled)))
                    .header("Retry-After", throttled.seconds())
                    .build();
        }
    }

    private Response page(int status, String next, String name, String error) {
        return Replies.page(
                status, Templates.signin(local(next), name, error, demo.offeredTo(request), first.isNeeded()));
    }

    private static String local(String next) {
        return next.startsWith("/signin") ? "/" : Replies.onThisServer(next);
    }
}
