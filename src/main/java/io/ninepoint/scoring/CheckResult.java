package io.ninepoint.scoring;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import io.ninepoint.text.DisplayName;
import io.ninepoint.text.Message;
import io.ninepoint.text.Text;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One judged value.
 *
 * @param value not rounded
 * @param limitBy whose limit judged it: the one it broke, else the one it came nearest to
 * @param marginal it passed, but inside the guard band
 * @param lowerBound the true value is at least {@code value}
 * @param unmatchedProbes it compares points whose probes are not all matched to one reference meter
 * @param reason why it is missing, or why it failed without a value
 * @param note something worth knowing beside the value
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record CheckResult(
        String id,
        String label,
        String unit,
        @Nullable Double value,
        @Nullable BigDecimal min,
        @Nullable BigDecimal typ,
        @Nullable BigDecimal max,
        Status status,
        @Nullable Authority limitBy,
        @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean marginal,
        @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean lowerBound,
        @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean unmatchedProbes,
        @Nullable String reason,
        @Nullable String note,
        @Nullable Message labelMessage,
        @Nullable Message reasonMessage,
        @Nullable Message noteMessage) {
    private static final String DEFECT_SEEN = "check_defect_seen_by";

    /** Release 0.1.0 stored these words, and no key. */
    private static final Pattern DEFECT_IN_WORDS = Pattern.compile("defect (\\S+), seen by ");

    /** As it is first judged, before the probes are considered. */
    public CheckResult(
            String id,
            String label,
            String unit,
            @Nullable Double value,
            @Nullable BigDecimal min,
            @Nullable BigDecimal typ,
            @Nullable BigDecimal max,
            Status status,
            @Nullable Authority limitBy,
            boolean marginal,
            boolean lowerBound,
            @Nullable String reason,
            @Nullable String note,
            @Nullable Message labelMessage,
            @Nullable Message reasonMessage,
            @Nullable Message noteMessage) {
        this(
                id,
                label,
                unit,
                value,
                min,
                typ,
                max,
                status,
                limitBy,
                marginal,
                lowerBound,
                false,
                reason,
                note,
                labelMessage,
                reasonMessage,
                noteMessage);
    }

    /** With no value and no limit. */
    public static CheckResult of(String id, Text label, String unit, Status status, @Nullable Authority limitBy) {
        return new CheckResult(
                id,
                label.english(),
                unit,
                null,
                null,
                null,
                null,
                status,
                limitBy,
                false,
                false,
                null,
                null,
                label.message(),
                null,
                null);
    }

    public enum Status {
        PASS,
        FAIL,
        REPORTED,
        MISSING
    }

    public boolean hasLimit() {
        return limitBy != null;
    }

    /** The same check with no result, for this reason. */
    public CheckResult withheld(Text why) {
        return new CheckResult(
                id,
                label,
                unit,
                null,
                min,
                typ,
                max,
                Status.MISSING,
                limitBy,
                false,
                false,
                why.english(),
                null,
                labelMessage,
                why.message(),
                null);
    }

    public CheckResult explained(@Nullable Text why, @Nullable Text remark) {
        return new CheckResult(
                id,
                label,
                unit,
                value,
                min,
                typ,
                max,
                status,
                limitBy,
                marginal,
                lowerBound,
                unmatchedProbes,
                why == null ? null : why.english(),
                remark == null ? null : remark.english(),
                labelMessage,
                why == null ? null : why.message(),
                remark == null ? null : remark.message());
    }

    /** The English reason names the defect by its code, as it always has. The message has its display name, and the code last. */
    public CheckResult withDefect(String code, DisplayName title, String seenBy) {
        return new CheckResult(
                id,
                label,
                unit,
                value,
                min,
                typ,
                max,
                status,
                limitBy,
                marginal,
                lowerBound,
                unmatchedProbes,
                Text.of(DEFECT_SEEN, code, seenBy).english(),
                note,
                labelMessage,
                Text.of(DEFECT_SEEN, title, seenBy, code),
                noteMessage);
    }

    public boolean failed() {
        return status == Status.FAIL;
    }

    /** The code of the defect that an operator saw, if that is why it failed. */
    @JsonProperty(access = JsonProperty.Access.READ_ONLY)
    public @Nullable String defect() {
        if (reasonMessage != null) {
            List<Text> values = reasonMessage.args();
            return reasonMessage.key().equals(DEFECT_SEEN)
                    ? values.get(values.size() > 2 ? 2 : 0).english()
                    : null;
        }
        Matcher words = DEFECT_IN_WORDS.matcher(String.valueOf(reason));
        return words.lookingAt() ? words.group(1) : null;
    }

    /** The same result, marked. Its note gains the warning, which pages, certificates and the terminal then show. */
    public CheckResult fromUnmatchedProbes() {
        Text warning = Text.of("check_unmatched_probes");
        Text earlier = noteWording();
        Text both = earlier == null ? warning : Text.withSemicolons(List.of(earlier, warning));
        return new CheckResult(
                id,
                label,
                unit,
                value,
                min,
                typ,
                max,
                status,
                limitBy,
                marginal,
                lowerBound,
                true,
                reason,
                both.english(),
                labelMessage,
                reasonMessage,
                both.message());
    }

    public Text labelWording() {
        // Release 0.1.0 stored no keys, but the id tells which of the product's own labels it is.
        Message usual = Text.of("label_" + id.replace('-', '_'));
        return Text.stored(label, labelMessage == null && usual.english().equals(label) ? usual : labelMessage);
    }

    public @Nullable Text reasonWording() {
        return reason == null ? null : Text.stored(reason, reasonMessage);
    }

    public @Nullable Text noteWording() {
        return note == null ? null : Text.stored(note, noteMessage);
    }
}
