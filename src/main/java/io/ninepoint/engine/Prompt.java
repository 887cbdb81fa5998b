package io.ninepoint.engine;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.ninepoint.text.DisplayName;
import io.ninepoint.text.Message;
import io.ninepoint.text.Text;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Something that a person must do before the run goes on.
 *
 * @param id an answer names it, so that a late or double press cannot answer the next prompt
 * @param choices the possible answers; the first is the ordinary one
 * @param point where the meter is wanted
 * @param choiceTitles the display names of the choices that are defect codes
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Prompt(
        int id,
        Kind kind,
        String text,
        List<String> choices,
        @Nullable Integer point,
        @Nullable Message message,
        @Nullable Map<String, DisplayName> choiceTitles) {
    public static final String DONE = "done";
    public static final String PASS = "pass";
    public static final String FAIL = "fail";
    public static final String CONTINUE = "continue";
    public static final String STOP = "stop";

    public static final String RESCAN = "rescan";
    public static final String PANEL_FAILURE = "panel-failure";
    public static final String EQUIPMENT_FAULT = "equipment-fault";
    public static final String PLAY = "play";
    public static final String SKIP = "skip";

    /** Every choice that is not one of a recipe's defect codes. */
    public static final List<String> STANDARD_CHOICES =
            List.of(DONE, PASS, FAIL, CONTINUE, STOP, RESCAN, PANEL_FAILURE, EQUIPMENT_FAULT, PLAY, SKIP);

    public enum Kind {
        MOVE_METER,
        INSTRUCT,
        /** Judge a picture: pass, or a defect code. */
        INSPECT,
        /** Record a test made on other equipment. */
        GUIDED,
        /** A gap was longer than the recipe allows. */
        DECIDE,
        /** Power is withheld: scan the same panel again, or record what happened. */
        RESCAN,
        /** Hand in files. */
        UPLOAD
    }

    public Text titleOf(String choice) {
        return RunTitles.orId(choiceTitles == null ? null : choiceTitles.get(choice), choice);
    }

    public Text wording() {
        return Text.stored(text, message);
    }
}
