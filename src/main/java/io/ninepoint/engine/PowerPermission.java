package io.ninepoint.engine;

import io.ninepoint.link.EquipmentFault;

/** Whether a run may switch its panel on by itself. It is in the checkpoint, so that a restart gives no new try. */
public enum PowerPermission {
    GRANTED,
    /** The supply has tripped once, and may be tried once. */
    ONE_TRY_LEFT,
    /** That try has begun, and its outcome is not known. */
    TRYING,
    /** The try went well. The next trip needs a person. */
    TRY_USED,
    /** An operator has rescanned the panel, which allows one try. */
    RESCANNED,
    /** That try has begun, and its outcome is not known. */
    TRYING_AFTER_RESCAN,
    WITHHELD_AFTER_TRIP,
    WITHHELD_AFTER_EMPTY_SLOT,
    WITHHELD_AFTER_OVERHEAT,
    WITHHELD_AFTER_INTERRUPTED_TRY;

    boolean isWithheld() {
        return switch (this) {
            case WITHHELD_AFTER_TRIP,
                    WITHHELD_AFTER_EMPTY_SLOT,
                    WITHHELD_AFTER_OVERHEAT,
                    WITHHELD_AFTER_INTERRUPTED_TRY -> true;
            case GRANTED, ONE_TRY_LEFT, TRYING, TRY_USED, RESCANNED, TRYING_AFTER_RESCAN -> false;
        };
    }

    PowerPermission switchingOn() {
        return switch (this) {
            case ONE_TRY_LEFT -> TRYING;
            case RESCANNED -> TRYING_AFTER_RESCAN;
            default -> this;
        };
    }

    /** The panel has drawn its normal currents. */
    PowerPermission operating() {
        return switch (this) {
            case TRYING -> TRY_USED;
            case TRYING_AFTER_RESCAN -> GRANTED;
            default -> this;
        };
    }

    /** @param operated the panel had drawn its normal currents since it was last switched on */
    PowerPermission after(EquipmentFault.Hazard hazard, boolean operated) {
        return switch (hazard) {
            case EMPTY_SLOT -> WITHHELD_AFTER_EMPTY_SLOT;
            case OVERHEAT -> WITHHELD_AFTER_OVERHEAT;
            case TRIP -> this == GRANTED && operated ? ONE_TRY_LEFT : WITHHELD_AFTER_TRIP;
            case NONE ->
                switch (this) {
                    case TRYING -> WITHHELD_AFTER_TRIP;
                    case TRYING_AFTER_RESCAN -> WITHHELD_AFTER_INTERRUPTED_TRY;
                    default -> this;
                };
        };
    }
}
