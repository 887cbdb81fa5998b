package io.ninepoint.instrument.quantum;

import io.ninepoint.input.Words;
import io.ninepoint.link.FailedAttempt;
import io.ninepoint.link.Framer;

/** What follows the echo of a line, up to the prompt: nothing, data, or a refusal. */
record QuantumReply(String body) {
    /** The text before the prompt's last character varies. */
    static final Framer FRAMER = pending -> pending.indexOf('>') + 1;

    /** The echo shows that the generator got the line as it was sent, and that this reply is to that line. */
    static QuantumReply of(String frame, String command) {
        String reply = frame.stripLeading();
        if (!reply.startsWith(command + "\r\n")) {
            throw FailedAttempt.unexpected(frame, "the echo of " + command);
        }
        return new QuantumReply(
                reply.substring(command.length(), reply.lastIndexOf('\n')).strip());
    }

    boolean isRefusal() {
        return body.matches("Command invalid|Execution error.*|Buffer overflow");
    }

    void requireDone(String command) {
        if (isRefusal()) {
            throw FailedAttempt.refused(
                    "it answered " + Words.quote(body) + " to " + command,
                    "Check that the format names under timings, and the fill, exist on this generator");
        }
        if (!body.isEmpty()) {
            throw FailedAttempt.unexpected(body, "the prompt after " + command);
        }
    }
}
