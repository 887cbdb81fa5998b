package io.ninepoint.web;

import io.ninepoint.access.Actor;
import io.ninepoint.access.Role;
import io.ninepoint.text.Language;
import io.quarkus.security.identity.SecurityIdentity;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Named;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Who is looking at a page, and where they may go from it. */
@Named("viewer")
@RequestScoped
public class Viewer {
    public record Link(String path, String label, boolean current) {}

    private final SecurityIdentity identity;
    private final RoutingContext request;

    Viewer(SecurityIdentity identity, RoutingContext request) {
        this.identity = identity;
        this.request = request;
    }

    public boolean signedIn() {
        return !identity.isAnonymous();
    }

    public String name() {
        return identity.isAnonymous() ? "" : identity.getPrincipal().getName();
    }

    /** Such a user's pages hide the controls that would be refused. */
    public boolean readOnly() {
        return signedIn() && Actor.of(identity).role() == Role.VIEWER;
    }

    public boolean has(String role) {
        return identity.hasRole(role);
    }

    /** This page's address, as a query parameter's value. */
    public String here() {
        return URLEncoder.encode(
                request.request().method().name().equals("GET")
                        ? request.request().uri()
                        : "/",
                StandardCharsets.UTF_8);
    }

    public Language language() {
        return ReaderLanguage.current();
    }

    public List<Language> languages() {
        return List.of(Language.values());
    }

    public List<Link> links() {
        List<Link> links = new ArrayList<>();
        links.add(link("nav_line", "/", "/stations"));
        links.add(link("nav_runs", "/runs", "/serials"));
        links.add(link("nav_campaigns", "/campaigns"));
        links.add(link("nav_quality", "/quality"));
        if (identity.hasRole("engineer")) {
            links.add(link("nav_recipes", "/workbench"));
        }
        if (identity.hasRole("administrator")) {
            links.add(link("nav_admin", "/admin"));
        }
        return links;
    }

    private Link link(String key, String... paths) {
        String here = request.normalizedPath();
        boolean current = Stream.of(paths).anyMatch(path -> here.equals(path) || here.startsWith(path + "/"));
        return new Link(paths[0], Messages.text(key), current);
    }
}
