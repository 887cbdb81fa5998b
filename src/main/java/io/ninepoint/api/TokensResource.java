package io.ninepoint.api;

import static java.util.Objects.requireNonNullElse;

import io.ninepoint.access.Actor;
import io.ninepoint.access.Role;
import io.ninepoint.access.Tokens;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/tokens")
@RolesAllowed("administrator")
@Tag(name = "Access")
public class TokensResource {
    private final Tokens tokens;
    private final SecurityIdentity identity;

    public record NewToken(
            @Nullable String name,
            @Nullable String role,
            @Nullable Integer days) {}

    TokensResource(Tokens tokens, SecurityIdentity identity) {
        this.tokens = tokens;
        this.identity = identity;
    }

    @GET
    @Operation(summary = "List the API tokens, without their secrets")
    public Items<Tokens.Token> list() {
        return new Items<>(tokens.all());
    }

    @POST
    @ResponseStatus(201)
    @Operation(summary = "Issue a token; its secret is shown only in this response")
    public Tokens.Issued issue(@Nullable NewToken body) {
        NewToken given = Required.body(body);
        return tokens.issue(
                Actor.of(identity), requireNonNullElse(given.name(), ""), Role.named(given.role()), given.days());
    }

    @DELETE
    @Path("{id}")
    @Operation(summary = "Revoke a token")
    public void revoke(@PathParam("id") String id) {
        tokens.revoke(Actor.of(identity).name(), id);
    }
}
