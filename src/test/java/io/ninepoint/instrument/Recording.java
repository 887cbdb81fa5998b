package io.ninepoint.instrument;

import io.ninepoint.link.Escapes;
import java.util.ArrayList;
import java.util.List;

/** A wire trace, read back. */
record Recording(String settings, List<Call> calls) {
    record Exchange(String request, String reply) {}

    /**
     * @param unasked what arrived before its first request
     * @param outcome its = or ! line; empty if it has none
     * @param troubled whether an attempt failed or calls were left out, here or earlier, so that a replay may take another way
     */
    record Call(
            int line, String description, String unasked, List<Exchange> exchanges, String outcome, boolean troubled) {}

    static Recording parse(String trace) {
        List<String> lines = trace.lines()
                .map(line -> line.replaceFirst("^[0-9]+[.][0-9]+ ", ""))
                .toList();
        String settings = lines.stream()
                .filter(line -> line.startsWith("settings "))
                .findFirst()
                .orElseThrow(() -> new AssertionError("the trace has no settings line"));
        List<Call> calls = new ArrayList<>();
        for (int at = 0; at < lines.size(); at++) {
            if (lines.get(at).startsWith("call ")) {
                calls.add(call(lines, at));
            }
        }
        return new Recording(settings.substring("settings ".length()), calls);
    }

    private static Call call(List<String> lines, int start) {
        String unasked = "";
        String outcome = "";
        List<Exchange> exchanges = new ArrayList<>();
        int end = start + 1;
        for (; end < lines.size() && !lines.get(end).startsWith("call "); end++) {
            String line = lines.get(end);
            String bytes = Escapes.unescape(line.substring(Math.min(2, line.length())));
            if (line.startsWith("> ")) {
                exchanges.add(new Exchange(bytes, ""));
            } else if (line.startsWith("< ") && exchanges.isEmpty()) {
                unasked += bytes;
            } else if (line.startsWith("< ")) {
                Exchange last = exchanges.remove(exchanges.size() - 1);
                exchanges.add(new Exchange(last.request(), last.reply() + bytes));
            } else if (line.matches("[=!] .*")) {
                outcome = line;
            }
        }
        boolean troubled =
                lines.subList(0, end).stream().anyMatch(line -> line.matches("# failed.*|#.* left out .*|! .*"));
        return new Call(start + 1, lines.get(start).substring("call ".length()), unasked, exchanges, outcome, troubled);
    }
}
