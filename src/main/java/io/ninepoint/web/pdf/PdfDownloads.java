package io.ninepoint.web.pdf;

import static java.util.Objects.requireNonNullElse;

import io.ninepoint.api.Downloads;
import io.ninepoint.station.Busy;
import io.ninepoint.text.Language;
import io.ninepoint.web.ReaderLanguage;
import io.ninepoint.web.Replies;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.function.Supplier;

/** Answers a request for a PDF, in the language that it asks for. */
@Singleton
public final class PdfDownloads {
    private final Printer printer;
    private final RoutingContext http;

    /** @param name of the file, without its extension */
    public record Printout(String name, TemplateInstance page) {}

    @CheckedTemplate(basePath = "quality")
    static class Templates {
        static native TemplateInstance noFont(String detail, String inEnglish);
    }

    PdfDownloads(Printer printer, RoutingContext http) {
        this.printer = printer;
        this.http = http;
    }

    /** @param content is called with the PDF's language as the reader's */
    public Response of(PdfRequest request, Supplier<Printout> content) {
        Language language = request.chosen();
        return ReaderLanguage.in(language, () -> print(content.get(), language));
    }

    private Response print(Printout printout, Language language) {
        String xhtml = printout.page().render();
        try {
            return Downloads.of(printer.print(xhtml, language), "application/pdf", printout.name() + ".pdf");
        } catch (Busy noFont) {
            if (!requireNonNullElse(http.request().getHeader("Accept"), "").contains(MediaType.TEXT_HTML)) {
                throw noFont;
            }
            String inEnglish = "?language=en&"
                    + requireNonNullElse(http.request().query(), "").replaceAll("(^|&)language=[^&]*", "");
            return Replies.page(409, Templates.noFont(Replies.sentence(noFont), inEnglish));
        }
    }
}
