package io.ninepoint.link;

import io.ninepoint.text.Term;
import io.ninepoint.text.Text;
import io.ninepoint.text.Worded;

/** An instrument or its link failed. This is never the panel's failure, and never a pass. */
public final class EquipmentFault extends RuntimeException implements Worded {
    private static final long serialVersionUID = 1;

    private final String instrument;
    private final Kind kind;
    private final Hazard hazard;
    private final transient Text reason;
    private final transient Text remedy;

    public enum Kind {
        /** The port cannot be opened, or was lost. */
        PORT,
        TIMEOUT,
        /** A reply was not in the protocol's form, or contradicted itself. */
        GARBLED,
        /** The instrument answered with an error or an alarm, or did not do as told. */
        REFUSED,
        /** Another instrument than the station file names. */
        IDENTITY,
        /** A well-formed reading that cannot be true of what was shown. */
        IMPLAUSIBLE
    }

    /** Why switching the panel on again could harm it. */
    public enum Hazard {
        NONE,
        /** The supply's protection has acted, or it cannot hold its voltage. There may be a short circuit. */
        TRIP,
        /** Nothing draws current. The connector may be loose, or an operator may be holding it. */
        EMPTY_SLOT,
        /** The panel's surface is over its rating. */
        OVERHEAT
    }

    /** The cause and the remedy are plain words for an operator, without a closing full stop. */
    public EquipmentFault(String instrument, Kind kind, String cause, String remedy) {
        this(instrument, kind, Text.literal(cause), Text.literal(remedy));
    }

    public EquipmentFault(String instrument, Kind kind, Text cause, Text remedy) {
        this(instrument, kind, Hazard.NONE, cause, remedy);
    }

    public EquipmentFault(String instrument, Kind kind, Hazard hazard, Text cause, Text remedy) {
        this.hazard = hazard;
        this.instrument = instrument;
        this.kind = kind;
        this.reason = cause;
        this.remedy = remedy;
    }

    @Override
    public String getMessage() {
        return causeWording().english();
    }

    public String instrument() {
        return instrument;
    }

    public Kind kind() {
        return kind;
    }

    public Hazard hazard() {
        return hazard;
    }

    /** The message without the instrument's name. */
    public String reason() {
        return reason.english();
    }

    public Text reasonWording() {
        return reason;
    }

    public String remedy() {
        return remedy.english();
    }

    /** The instrument's name and what is wrong with it. */
    public Text causeWording() {
        return Text.of("fault_of_instrument", Term.of(instrument), reason);
    }

    public Text remedyWording() {
        return remedy;
    }

    @Override
    public Text wording() {
        return Text.causeAndRemedy(causeWording(), remedy);
    }

    /** The database counts as equipment: without it a run cannot continue. */
    public static EquipmentFault notStored(RuntimeException cause) {
        return new EquipmentFault(
                "database",
                Kind.REFUSED,
                Text.of("fault_not_stored", cause.getMessage()),
                Text.of("remedy_check_database"));
    }
}
