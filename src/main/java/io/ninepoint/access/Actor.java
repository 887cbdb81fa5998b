package io.ninepoint.access;

import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import java.security.Principal;

/**
 * Who is making a request.
 *
 * @param name what records and the audit trail call them
 * @param person who answers for it: a token counts as its issuer, so that it cannot be their second person
 */
public record Actor(String name, String person, Role role) implements Principal {
    public static Actor of(SecurityIdentity identity) {
        return identity.getPrincipal(Actor.class);
    }

    @Override
    public String getName() {
        return name;
    }

    /** @param reading the request is one that changes nothing */
    SecurityIdentity identity(boolean reading) {
        return QuarkusSecurityIdentity.builder()
                .setPrincipal(this)
                .addRoles(role.held(reading))
                .build();
    }
}
