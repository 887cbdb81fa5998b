package io.ninepoint.cli;

import io.ninepoint.scoring.Verdict;

/** The exit status of every command. */
final class Exit {
    static final int OK = 0;
    static final int FAIL = 1;
    static final int BAD_INPUT = 2;
    static final int NO_VERDICT = 3;

    private Exit() {}

    static int of(Verdict verdict) {
        return switch (verdict) {
            case PASS -> OK;
            case FAIL -> FAIL;
            case INCOMPLETE -> NO_VERDICT;
        };
    }
}
