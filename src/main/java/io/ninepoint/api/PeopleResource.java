package io.ninepoint.api;

import static java.util.Objects.requireNonNullElse;

import io.ninepoint.access.Actor;
import io.ninepoint.access.People;
import io.ninepoint.access.Person;
import io.ninepoint.access.Role;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/people")
@RolesAllowed("administrator")
@Tag(name = "Access")
public class PeopleResource {
    private final People people;
    private final SecurityIdentity identity;

    public record NewPerson(
            @Nullable String name,
            @Nullable String fullName,
            @Nullable String role,
            @Nullable String password,
            @Nullable String badge) {}

    PeopleResource(People people, SecurityIdentity identity) {
        this.people = people;
        this.identity = identity;
    }

    @GET
    @Operation(summary = "List the accounts")
    public Items<Person> list() {
        return new Items<>(people.all());
    }

    @POST
    @ResponseStatus(201)
    @Operation(summary = "Add an account")
    public Person add(@Nullable NewPerson body) {
        NewPerson given = Required.body(body);
        return people.add(
                Actor.of(identity).name(),
                requireNonNullElse(given.name(), ""),
                new People.Change(given.fullName(), Role.named(given.role()), true, given.password(), given.badge()));
    }

    @PATCH
    @Path("{name}")
    @Operation(summary = "Change or disable an account")
    public Person change(@PathParam("name") String name, People.@Nullable Change body) {
        return people.change(Actor.of(identity).name(), name, Required.body(body));
    }
}
