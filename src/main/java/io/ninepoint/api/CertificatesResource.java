package io.ninepoint.api;

import static java.util.Objects.requireNonNullElse;

import io.ninepoint.quality.certificate.Approval;
import io.ninepoint.quality.certificate.Certificates;
import io.ninepoint.store.Page;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/certificates")
@RolesAllowed("operator")
@Tag(name = "Quality")
public class CertificatesResource {
    private final Certificates certificates;
    private final SecurityIdentity caller;

    public record NewCertificate(
            @Nullable String run,
            @Nullable String lot,
            @Nullable String customer) {}

    CertificatesResource(Certificates certificates, SecurityIdentity caller) {
        this.certificates = certificates;
        this.caller = caller;
    }

    @GET
    @Operation(summary = "The approved certificates, newest first")
    public Page<Approval> register(@QueryParam("page") int page) {
        return certificates.register(page);
    }

    @POST
    @RolesAllowed("engineer")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Approve the certificate of one run or one lot, which gives it a number")
    public Approval approve(@Nullable NewCertificate body) {
        NewCertificate given = Required.body(body);
        return certificates.approve(
                certificates.of(given.run(), given.lot()),
                null,
                requireNonNullElse(given.customer(), ""),
                caller.getPrincipal().getName());
    }
}
