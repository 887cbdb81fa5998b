package io.ninepoint.engine;

import static java.util.Objects.requireNonNullElse;

import io.ninepoint.input.BadInput;
import io.ninepoint.link.EquipmentFault;
import io.ninepoint.text.Text;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Keeps a panel off after an empty slot, a repeated trip or overheating, until a person rescans it or records what happened. */
final class PowerInterlock {
    private PowerPermission permission;
    private boolean operated;

    PowerInterlock(@Nullable PowerPermission stored) {
        permission = requireNonNullElse(stored, PowerPermission.GRANTED).after(EquipmentFault.Hazard.NONE, false);
    }

    /** Says whether this is the one try after a trip or a rescan, which must be stored before it is made. */
    boolean switchingOn() {
        if (isWithheld()) {
            throw new IllegalStateException("power is withheld");
        }
        operated = false;
        PowerPermission before = permission;
        permission = before.switchingOn();
        return permission != before;
    }

    void operates() {
        operated = true;
        permission = permission.operating();
    }

    void faulted(EquipmentFault fault) {
        permission = permission.after(fault.hazard(), operated);
    }

    boolean isWithheld() {
        return permission.isWithheld();
    }

    /** An operator has said to continue. That allows one try if power was withheld, and otherwise changes nothing. */
    void release() {
        permission = isWithheld() ? PowerPermission.RESCANNED : permission;
    }

    /** Absent in the usual case, as in a checkpoint of release 0.1.0. */
    @Nullable
    PowerPermission stored() {
        return permission == PowerPermission.GRANTED ? null : permission;
    }

    Text cause() {
        return switch (permission) {
            case WITHHELD_AFTER_EMPTY_SLOT -> Text.of("power_empty_slot");
            case WITHHELD_AFTER_OVERHEAT -> Text.of("power_overheated");
            case WITHHELD_AFTER_INTERRUPTED_TRY -> Text.of("power_try_interrupted");
            default -> Text.of("power_tripped");
        };
    }

    Question question(String serial) {
        Text text = Text.of("prompt_rescan", cause(), serial);
        return new Question(
                        Prompt.Kind.RESCAN, text, List.of(Prompt.RESCAN, Prompt.PANEL_FAILURE, Prompt.EQUIPMENT_FAULT))
                .vettedBy(answer -> {
                    if (answer.choice().equals(Prompt.RESCAN) && !answer.names(serial)) {
                        throw new BadInput(Text.of("answer_other_serial", serial), Text.of("remedy_scan_same_panel"));
                    }
                });
    }
}
