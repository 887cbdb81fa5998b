package io.ninepoint.engine;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.ninepoint.input.BadInput;
import io.ninepoint.input.Document;
import io.ninepoint.input.Serials;
import io.ninepoint.input.Source;
import io.ninepoint.input.Words;
import io.ninepoint.panel.PanelModel;
import io.ninepoint.recipe.Recipe;
import io.ninepoint.scoring.InternalLimits;
import io.ninepoint.scoring.Specification;
import io.ninepoint.text.Text;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/**
 * What is to be done to a panel, as the exact texts that say so.
 *
 * @param test the panel's reliability test, for a recipe that takes one
 * @param testTime in place of the time that the panel's file gives a steady test
 * @param baseline for a campaign's read points and final optics
 */
public record Job(
        Document<PanelModel> panel,
        Document<Recipe> recipe,
        @Nullable Document<InternalLimits> limits,
        @Nullable String test,
        @Nullable Duration testTime,
        @Nullable Baseline baseline) {
    private static final int MAX_SERIAL = 64;

    /** The SHA-256 of each text. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record Fingerprints(
            String panel, String recipe, @Nullable String limits) {}

    public Job(Document<PanelModel> panel, Document<Recipe> recipe) {
        this(panel, recipe, null, null, null);
    }

    public Job(
            Document<PanelModel> panel,
            Document<Recipe> recipe,
            @Nullable Document<InternalLimits> limits,
            @Nullable String test,
            @Nullable Duration testTime) {
        this(panel, recipe, limits, test, testTime, null);
    }

    /** The same texts, for this test and against this baseline. */
    public Job with(@Nullable String test, @Nullable Duration testTime, @Nullable Baseline baseline) {
        return new Job(panel, recipe, limits, test, testTime, baseline);
    }

    public Specification specification() {
        return new Specification(panel.value(), limits == null ? null : limits.value());
    }

    public Fingerprints fingerprints() {
        return new Fingerprints(
                fingerprint(panel.source()),
                fingerprint(recipe.source()),
                limits == null ? null : fingerprint(limits.source()));
    }

    public static String fingerprint(Source source) {
        try {
            return HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256")
                            .digest(source.text().getBytes(StandardCharsets.UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    /** A scanned serial without its stray spaces, or {@link BadInput} if it cannot be a serial. */
    public static String printable(String scanned) {
        String serial = scanned.strip();
        long length = serial.codePoints().count();
        if (length < 1 || length > MAX_SERIAL || !serial.matches("[^\\p{C}\\p{Zl}\\p{Zp}]*")) {
            throw new BadInput(Text.of("serial_length", MAX_SERIAL), Text.of("remedy_scan_type_label"));
        }
        return serial;
    }

    /** As {@link #printable}, and in the form of the model's label if the recipe requires it. */
    public String acceptSerial(String scanned) {
        String serial = printable(scanned);
        PanelModel.Label label = panel.value().label();
        if (recipe.value().requireLabel() && label != null && !Serials.fits(serial, label::fits)) {
            throw new BadInput(
                    Text.of(
                            "serial_not_label",
                            Words.quote(serial),
                            panel.value().model(),
                            label.description()),
                    Text.of("remedy_check_model_scan"));
        }
        return serial;
    }
}
