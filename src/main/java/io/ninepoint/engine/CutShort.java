package io.ninepoint.engine;

/** The run ends here, and no retry would help. */
final class CutShort extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Finished only when the verdict is settled already. */
    final RunState state;

    CutShort(RunState state) {
        super(state.name(), null, false, false);
        this.state = state;
    }
}
