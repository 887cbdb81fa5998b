package io.ninepoint.engine;

/** How a run is going or went, apart from the panel's verdict. */
public enum RunState {
    QUEUED,
    RUNNING,
    /** For a person. */
    WAITING,
    /** It will resume. */
    INTERRUPTED,
    FINISHED,
    STOPPED,
    /** Ended by the equipment. */
    ERROR;

    public boolean ended() {
        return this == FINISHED || this == STOPPED || this == ERROR;
    }
}
