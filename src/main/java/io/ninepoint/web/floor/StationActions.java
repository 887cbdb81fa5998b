package io.ninepoint.web.floor;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.ninepoint.access.Audit;
import io.ninepoint.catalog.Catalog;
import io.ninepoint.engine.Answer;
import io.ninepoint.engine.Job;
import io.ninepoint.engine.Run;
import io.ninepoint.input.BadInput;
import io.ninepoint.input.Serials;
import io.ninepoint.input.Source;
import io.ninepoint.input.Words;
import io.ninepoint.line.Line;
import io.ninepoint.line.Preview;
import io.ninepoint.line.StartRequest;
import io.ninepoint.station.Busy;
import io.ninepoint.store.NotFound;
import io.ninepoint.store.Runs;
import io.ninepoint.store.Unavailable;
import io.ninepoint.web.Messages;
import io.ninepoint.web.Replies;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.quarkus.security.identity.SecurityIdentity;
import io.smallrye.common.annotation.Blocking;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** What an operator does at a station. Each answers 204 when it is done, or else with a message for the screen. */
@Path("/")
@RolesAllowed("operator")
@Blocking
public class StationActions {
    private static final int LARGEST_FILE = 8 << 20;

    private final Line line;
    private final Catalog catalog;
    private final Runs runs;
    private final Audit audit;
    private final SecurityIdentity operator;

    @CheckedTemplate(basePath = "floor")
    static class Templates {
        static native TemplateInstance warning(ScanWarnings warnings);

        static native TemplateInstance refusal(String title, String text);
    }

    StationActions(Line line, Catalog catalog, Runs runs, Audit audit, SecurityIdentity operator) {
        this.line = line;
        this.catalog = catalog;
        this.runs = runs;
        this.audit = audit;
        this.operator = operator;
    }

    @POST
    @Path("stations/{id}/scan")
    public Response scan(@RestPath String id, @BeanParam Scan scan) {
        return attempt("not_started", () -> {
            List<SlotCard> slots =
                    line.station(id).slots().stream().map(SlotCard::of).toList();
            Optional<Run> held = slots.stream()
                    .flatMap(slot -> slot.awaitingRescan(scan).stream())
                    .findFirst();
            if (held.isPresent()) {
                line.answer(
                        held.get().header().id(),
                        Answer.rescan(
                                requireNonNull(held.get().prompt()).id(),
                                requireNonNullElse(scan.serial(), ""),
                                name()));
                return Response.noContent().build();
            }
            if (AnswerBarcodes.includes(scan.serial(), catalog)) {
                return Replies.page(
                        409, Templates.refusal(Messages.text("answer_ignored"), AnswerBarcodes.ignored(scan.serial())));
            }
            StartRequest request = scan.request(id, name());
            String serial = Job.printable(request.serial());
            if (slots.size() > 1
                    && slots.stream()
                            .anyMatch(slot -> Serials.normal(serial).equalsIgnoreCase(slot.id())
                                    || Serials.normal(serial).equalsIgnoreCase(id + "/" + slot.id()))) {
                throw new BadInput(
                        Messages.text("slot_as_panel", Words.quote(serial)), Messages.text("slot_as_panel_help"));
            }
            if (slots.stream().anyMatch(slot -> slot.isTesting(serial))) {
                return Replies.page(
                        409,
                        Templates.refusal(Messages.text("double_scan"), Messages.text("double_scan_help", serial)));
            }
            runs.requireFree(serial);
            Preview preview = line.preview(request);
            ScanWarnings warnings = ScanWarnings.of(serial, preview.job(), request, preview.permit());
            // The line refuses a scan into a busy slot, so then there is nothing to confirm.
            boolean occupied =
                    slots.stream().anyMatch(slot -> slot.busy() && slot.id().equals(request.slot()));
            if (warnings.any() && !scan.confirmed() && !occupied) {
                return Replies.page(409, Templates.warning(warnings));
            }
            Run run = line.start(request, preview);
            if (warnings.label() != null) {
                audit.recordOrLog(
                        name(),
                        "run.override",
                        run.header().id(),
                        serial + " does not fit the label of " + warnings.model());
            }
            return Response.noContent().build();
        });
    }

    @POST
    @Path("runs/{id}/stop")
    public Response stop(@RestPath String id) {
        return attempt("not_done", () -> {
            line.stop(id, name());
            return Response.noContent().build();
        });
    }

    @POST
    @Path("runs/{id}/answer")
    public Response answer(
            @RestPath String id,
            @RestForm int prompt,
            @RestForm @Nullable String choice,
            @RestForm @Nullable String remark,
            @RestForm(FileUpload.ALL) List<FileUpload> files) {
        return attempt("not_done", () -> {
            line.answer(
                    id,
                    new Answer(
                            prompt,
                            requireNonNullElse(choice, ""),
                            remark,
                            name(),
                            files.stream()
                                    .filter(file -> !file.fileName().isEmpty())
                                    .map(StationActions::read)
                                    .toList(),
                            null));
            return Response.noContent().build();
        });
    }

    private static Response attempt(String title, Supplier<Response> action) {
        try {
            return action.get();
        } catch (BadInput | Busy | NotFound | Unavailable refused) {
            int status = refused instanceof BadInput
                    ? 422
                    : refused instanceof Busy ? 409 : refused instanceof NotFound ? 404 : 503;
            return Replies.page(status, Templates.refusal(Messages.text(title), Replies.sentence(refused)));
        }
    }

    private static Source read(FileUpload file) {
        try {
            return Source.decode(file.fileName(), Files.readAllBytes(file.uploadedFile()), LARGEST_FILE);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private String name() {
        return operator.getPrincipal().getName();
    }
}
