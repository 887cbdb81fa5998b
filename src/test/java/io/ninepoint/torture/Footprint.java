package io.ninepoint.torture;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** What a process holds: its heap after a full collection, its threads and its descriptors. Linux only. */
record Footprint(int afterRuns, long heapKiB, long threads, long descriptors) {
    private static final long HEAP_SLACK_KIB = 6 * 1024;

    static Footprint of(long pid, int afterRuns) throws IOException {
        Process jcmd = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "jcmd").toString(),
                        Long.toString(pid),
                        "GC.class_histogram")
                .start();
        List<String> histogram = new String(jcmd.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                .lines()
                .toList();
        String[] total = histogram.get(histogram.size() - 1).split(" +");
        return new Footprint(afterRuns, Long.parseLong(total[2]) / 1024, entries(pid, "task"), entries(pid, "fd"));
    }

    private static long entries(long pid, String folder) throws IOException {
        try (Stream<Path> all = Files.list(Path.of("/proc", Long.toString(pid), folder))) {
            return all.count();
        }
    }

    /** Pools come and go with the load, so each slot is allowed a few threads and descriptors, however many runs it did. */
    boolean isFlatSince(Footprint before, int slots) {
        return heapKiB <= before.heapKiB + HEAP_SLACK_KIB
                && threads <= before.threads + 20 + slots
                && descriptors <= before.descriptors + 20 + 2L * slots;
    }
}
