package io.ninepoint.link;

import java.util.List;

/** What a link needs of a driver in order to connect and to resynchronise. */
public interface Protocol {
    /**
     * Asks something whose answer no other reply looks like, and reads past everything before that answer.
     *
     * @param opened whether this is the first probe since the port was opened
     */
    void probe(Wire wire, boolean opened);

    /** Reads the rest of the identity and checks it. Nothing here may change what the instrument is doing. */
    List<Step> identification();

    /** Puts the instrument into the state that operations assume, as after a power cycle. */
    List<Step> setUp();

    /** Sees bytes that arrived without a request, and says whether the link is still synchronised. */
    boolean tolerates(String unasked);

    /** Hands the instrument back to its front panel, before the port is closed. */
    void leave(Wire wire);

    /** Addresses the instrument again, after another instrument on its port was used. */
    default void select(Wire wire) {}

    /** Probes on a link that is synchronised. It must not hide a loss of power. */
    default void probeInStep(Wire wire) {
        probe(wire, false);
    }

    /** Whether it may lose its set-up with no sign. It is then set up again each time the link resynchronises. */
    default boolean forgetsSilently() {
        return false;
    }
}
