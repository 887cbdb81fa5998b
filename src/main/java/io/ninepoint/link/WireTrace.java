package io.ninepoint.link;

import java.math.BigDecimal;
import java.util.regex.Pattern;

/**
 * What passed on a link, call by call, in bounded memory. The first calls are kept, as they hold the set-up that a
 * replay needs, and then the latest. Each line is the time in seconds, a sign and a text; docs/commissioning.md
 * explains the signs.
 */
public final class WireTrace {
    private static final Pattern LINE_ENDS = Pattern.compile("(?<=\n)");
    private static final Pattern CONTROLS = Pattern.compile("\\p{Cc}");
    private static final int HEAD_CALLS = 8;
    private static final int CALL_CHARS = 16 * 1024;
    private static final int PART_CHARS = 32 * 1024;

    private final String settings;
    private final long origin = System.nanoTime();
    private final StringBuilder head = new StringBuilder();
    private final TextRing tail = new TextRing(PART_CHARS);
    private final StringBuilder current = new StringBuilder();

    private long calls;

    private boolean midReply;

    /** @param settings the instrument's entry in the station file, as one line of YAML */
    public WireTrace(String settings) {
        this.settings = settings;
    }

    public synchronized String text() {
        return "# Ninepoint wire trace: > sent, < received, = result, ! fault\nsettings " + settings + "\n" + head
                + (tail.dropped() == 0 ? "" : "# " + tail.dropped() + " calls are left out here\n") + tail.joined()
                + current;
    }

    synchronized void call(String description) {
        if (++calls <= HEAD_CALLS + 1 && head.length() < PART_CHARS) {
            head.append(current);
        } else {
            tail.add(current.toString());
        }
        current.setLength(0);
        line("call", description);
    }

    synchronized void sent(String bytes) {
        line(">", Escapes.escape(bytes));
    }

    /** Chunks are joined and split again at line ends, so that each reply is one line. */
    synchronized void received(String bytes) {
        for (String part : LINE_ENDS.split(bytes)) {
            if (midReply && current.length() < CALL_CHARS) {
                current.insert(current.length() - 1, Escapes.escape(part));
            } else {
                line("<", Escapes.escape(part));
            }
            midReply = !part.endsWith("\n");
        }
    }

    synchronized void note(String sign, String text) {
        line(sign, CONTROLS.matcher(text).replaceAll("?"));
    }

    private void line(String sign, String text) {
        midReply = false;
        if (current.length() >= CALL_CHARS) {
            // How a long call began and how it ended both matter, so its middle goes.
            int from = current.indexOf("\n", Math.min(CALL_CHARS / 4, current.indexOf("\n", 0) + CALL_CHARS / 8)) + 1;
            int to = Math.max(from, current.indexOf("\n", current.length() - CALL_CHARS / 4) + 1);
            current.replace(from, to, "# lines are left out here\n");
        }
        current.append(BigDecimal.valueOf((System.nanoTime() - origin) / 1_000_000, 3))
                .append(' ')
                .append(sign)
                .append(' ')
                .append(text, 0, Math.min(text.length(), CALL_CHARS / 8))
                .append('\n');
    }
}
