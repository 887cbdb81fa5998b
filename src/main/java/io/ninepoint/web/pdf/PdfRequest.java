package io.ninepoint.web.pdf;

import io.ninepoint.input.BadInput;
import io.ninepoint.input.Words;
import io.ninepoint.text.Language;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.QueryParam;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;

/** What the route of every PDF takes. */
public class PdfRequest {
    @QueryParam("language")
    @DefaultValue("en")
    @Parameter(
            description =
                    "en, zh-Hans (or zh-CN), zh-Hant (or zh-TW) or ko. The translations are model-made and unreviewed")
    public String language = "en";

    Language chosen() {
        return Language.of(language.isBlank() ? "en" : language.strip())
                .orElseThrow(() -> new BadInput(
                        "a PDF cannot be printed in the language " + Words.quote(language),
                        "Use en, zh-Hans, zh-Hant or ko"));
    }
}
