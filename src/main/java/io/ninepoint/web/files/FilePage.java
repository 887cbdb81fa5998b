package io.ninepoint.web.files;

import static java.util.Objects.requireNonNullElse;

import io.ninepoint.catalog.Catalog;
import io.ninepoint.input.BadInput;
import io.ninepoint.input.Document;
import io.ninepoint.input.Words;
import io.ninepoint.optics.Readings;
import io.ninepoint.panel.PanelModel;
import io.ninepoint.readers.DataFile;
import io.ninepoint.readers.ReadingsFile;
import io.ninepoint.readers.TraceFile;
import io.ninepoint.scoring.Specification;
import io.ninepoint.web.Replies;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** Scores a file that an engineer brings. Nothing is stored: no run, no unit and not the file. */
@Path("/quality/files")
@RolesAllowed("engineer")
@Blocking
public class FilePage {
    private static final int MOST_FILES = 25;
    private static final int LONGEST_WAIT_SECONDS = 30;

    private final Catalog catalog;
    /** A large file takes memory and a core from the line, so one is read at a time. */
    private final Semaphore turn = new Semaphore(1, true);

    /** @param item which panel of a batch is shown in full, from 0 */
    public record Form(
            @RestForm @Nullable String panel,
            @RestForm @Nullable String bits,
            @RestForm @Nullable String floor,
            @RestForm @Nullable String channel,
            @RestForm @Nullable String sheet,
            @RestForm @Nullable String item) {}

    @CheckedTemplate(basePath = "files")
    static class Templates {
        static native TemplateInstance page(List<String> models, String chosen, @Nullable FileResult result);
    }

    FilePage(Catalog catalog) {
        this.catalog = catalog;
    }

    @GET
    public Response show() {
        return page(200, "", null);
    }

    @POST
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response score(@BeanParam Form form, @RestForm(FileUpload.ALL) List<FileUpload> files)
            throws InterruptedException {
        String model = requireNonNullElse(form.panel(), "");
        if (!turn.tryAcquire(LONGEST_WAIT_SECONDS, TimeUnit.SECONDS)) {
            return page(
                    503,
                    model,
                    FileResult.refused(new BadInput("other files are being scored", "Try again"), List.of()));
        }
        try {
            FileResult result = read(
                    form,
                    files.stream().filter(file -> !file.fileName().isEmpty()).toList());
            return page(result.problems().isEmpty() ? 200 : 422, model, result);
        } catch (BadInput refusal) {
            return page(422, model, FileResult.refused(refusal, List.of()));
        } finally {
            turn.release();
        }
    }

    private FileResult read(Form form, List<FileUpload> uploads) {
        if (uploads.isEmpty() || uploads.size() > MOST_FILES) {
            throw new BadInput(
                    uploads.size() + " files were uploaded",
                    "Upload one readings file, or 1 to " + MOST_FILES + " waveforms");
        }
        PanelModel model = catalog.panel(requireNonNullElse(form.panel(), "")).value();
        Specification specification = new Specification(
                model, catalog.limitsFor(model).map(Document::value).orElse(null));
        String sheet =
                isGiven(form.sheet()) ? requireNonNullElse(form.sheet(), "").strip() : null;
        List<Supplier<DataFile>> files = uploads.stream()
                .<Supplier<DataFile>>map(upload -> () -> open(upload).worksheet(sheet))
                .toList();
        DataFile first = files.get(0).get();
        if (!ReadingsFile.isOne(first, model) && TraceFile.isOne(first)) {
            return FileResult.ofWaveforms(specification, files, whole(form.channel(), "channel"));
        }
        if (files.size() > 1) {
            throw new BadInput(first.name(), 0, "this file is not a waveform", "Upload readings files one at a time");
        }
        return FileResult.ofReadings(
                specification,
                ReadingsFile.read(first, model, whole(form.bits(), "bit depth")),
                floor(form.floor()),
                whole(form.item(), "panel number"));
    }

    private static DataFile open(FileUpload upload) {
        try {
            return DataFile.of(upload.fileName(), Files.readAllBytes(upload.uploadedFile()), ReadingsFile.MAX_BYTES);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static @Nullable Integer whole(@Nullable String text, String what) {
        if (text == null || !isGiven(text)) {
            return null;
        }
        if (!text.matches("[0-9]{1,6}")) {
            throw new BadInput(Words.quote(text) + " is not a valid " + what, "Enter a whole number");
        }
        return Integer.valueOf(text);
    }

    private static @Nullable Double floor(@Nullable String text) {
        if (text == null || !isGiven(text)) {
            return null;
        }
        double floor = text.matches("[0-9]{0,3}\\.?[0-9]{1,9}") ? Double.parseDouble(text) : 0;
        if (floor < Readings.FAINTEST || floor > 100) {
            throw new BadInput(
                    Words.quote(text) + " is not a valid meter floor", "Enter 0.000001 to 100 cd/m², such as 0.005");
        }
        return floor;
    }

    private static boolean isGiven(@Nullable String text) {
        return text != null && !text.isBlank();
    }

    private Response page(int status, String chosen, @Nullable FileResult result) {
        List<String> models =
                catalog.panels().stream().map(each -> each.value().model()).toList();
        return Replies.page(status, Templates.page(models, chosen, result));
    }
}
