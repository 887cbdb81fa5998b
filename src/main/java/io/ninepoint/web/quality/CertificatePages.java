package io.ninepoint.web.quality;

import io.ninepoint.input.BadInput;
import io.ninepoint.quality.certificate.Approval;
import io.ninepoint.quality.certificate.Certifiable;
import io.ninepoint.quality.certificate.Certificates;
import io.ninepoint.quality.certificate.Letterhead;
import io.ninepoint.quality.certificate.Letterheads;
import io.ninepoint.quality.certificate.Logo;
import io.ninepoint.quality.certificate.LotRecord;
import io.ninepoint.quality.certificate.PanelRecord;
import io.ninepoint.station.Busy;
import io.ninepoint.store.NotFound;
import io.ninepoint.store.Page;
import io.ninepoint.web.Formats;
import io.ninepoint.web.Messages;
import io.ninepoint.web.Replies;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateExtension;
import io.quarkus.qute.TemplateInstance;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** The register of certificates, the review of one before its approval, and the letterhead. */
@Path("/quality/certificates")
@RolesAllowed("operator")
public class CertificatePages {
    private static final String HERE = "/quality/certificates";

    private final FilterForms forms;
    private final Certificates certificates;
    private final Letterheads letterheads;
    private final SecurityIdentity viewer;

    /** The run or the lot that is open: one of the two is present. */
    public record Review(
            Certifiable record,
            @Nullable PanelRecord panel,
            @Nullable LotRecord lot,
            List<Approval> approvals) {}

    @CheckedTemplate(basePath = "quality")
    static class Templates {
        static native TemplateInstance certificates(
                Filters filters,
                @Nullable Review review,
                Page<Approval> found,
                @Nullable Letterhead letterhead,
                boolean engineer,
                String error);
    }

    @TemplateExtension
    static class Addresses {
        static String reviewPage(Approval approval) {
            return pageOf(approval.kind(), approval.subject());
        }

        static String reviewPage(Certifiable record) {
            return pageOf(record.kind(), record.subject());
        }

        /** A lot is named in the query. */
        static String pdf(Certifiable record) {
            return record.kind() == Certifiable.Kind.LOT
                    ? "/api/v1/exports/lot-certificate.pdf"
                    : "/api/v1/exports/runs/" + Formats.inUrl(record.subject()) + "/certificate.pdf";
        }
    }

    CertificatePages(FilterForms forms, Certificates certificates, Letterheads letterheads, SecurityIdentity viewer) {
        this.forms = forms;
        this.certificates = certificates;
        this.letterheads = letterheads;
        this.viewer = viewer;
    }

    @GET
    public Response show(@RestQuery @Nullable String run, @RestQuery @Nullable String lot, @RestQuery int page) {
        return page(run, lot, page, "");
    }

    @POST
    @RolesAllowed("engineer")
    public Response approve(
            @RestQuery @Nullable String run,
            @RestQuery @Nullable String lot,
            @RestForm @DefaultValue("") String basis,
            @RestForm @DefaultValue("") String customer) {
        try {
            Approval approval = certificates.approve(
                    certificates.of(run, lot),
                    basis,
                    customer,
                    viewer.getPrincipal().getName());
            return Replies.seeOther(Addresses.reviewPage(approval));
        } catch (BadInput | Busy refused) {
            return page(run, lot, 0, Replies.sentence(refused));
        }
    }

    @POST
    @Path("letterhead")
    @RolesAllowed("engineer")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response letterhead(
            @RestForm @DefaultValue("") String company,
            @RestForm @DefaultValue("") String address,
            @RestForm boolean noLogo,
            @RestForm(FileUpload.ALL) List<FileUpload> files)
            throws IOException {
        try {
            String logo =
                    noLogo ? null : letterheads.inForce().map(Letterhead::logo).orElse(null);
            for (FileUpload file : files) {
                logo = file.size() > 0 ? Logo.read(Files.readAllBytes(file.uploadedFile())) : logo;
            }
            letterheads.set(company, address, logo, viewer.getPrincipal().getName());
            return Replies.seeOther(HERE);
        } catch (BadInput refused) {
            return page(null, null, 0, Replies.sentence(refused));
        }
    }

    private Response page(@Nullable String run, @Nullable String lot, int page, String refusal) {
        Review review = null;
        String error = refusal;
        try {
            if (run != null || (lot != null && !lot.isBlank())) {
                Certifiable record = certificates.of(run, lot);
                review = new Review(
                        record,
                        record instanceof PanelRecord one ? one : null,
                        record instanceof LotRecord all ? all : null,
                        certificates.approvalsOf(record));
            }
        } catch (NotFound missing) {
            error = lot != null ? Messages.text("certificates_no_runs", lot) : Replies.sentence(missing);
        } catch (BadInput refused) {
            error = Replies.sentence(refused);
        }
        return Replies.page(
                error.isEmpty() ? 200 : 422,
                Templates.certificates(
                        forms.usual(),
                        review,
                        certificates.register(page),
                        letterheads.inForce().orElse(null),
                        viewer.hasRole("engineer"),
                        error));
    }

    private static String pageOf(Certifiable.Kind kind, String subject) {
        return HERE + (kind == Certifiable.Kind.LOT ? "?lot=" : "?run=") + Formats.inUrl(subject);
    }
}
