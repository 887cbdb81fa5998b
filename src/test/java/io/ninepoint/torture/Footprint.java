package io.ninepoint.torture;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a process holds: its heap after a full collection, its threads and its descriptors. Linux only. */
record Footprint(int afterRuns, Map<String, Long> bytesByClass, long threads, long descriptors) {
    private static final long HEAP_SLACK_KIB = 6 * 1024;

    static Footprint of(long pid, int afterRuns) throws IOException {
        Process jcmd = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "jcmd").toString(),
                        Long.toString(pid),
                        "GC.class_histogram")
                .start();
        Map<String, Long> bytes = new String(jcmd.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                .lines()
                .map(line -> line.strip().split(" +"))
                .filter(fields -> fields.length > 3 && fields[0].matches("[0-9]+:"))
                .collect(Collectors.toMap(fields -> fields[3], fields -> Long.parseLong(fields[2]), Long::sum));
        assertThat(bytes).as("the heap's classes").isNotEmpty();
        return new Footprint(afterRuns, bytes, entries(pid, "task"), entries(pid, "fd"));
    }

    private static long entries(long pid, String folder) throws IOException {
        try (Stream<Path> all = Files.list(Path.of("/proc", Long.toString(pid), folder))) {
            return all.count();
        }
    }

    private long heapKiB() {
        return bytesByClass.values().stream().mapToLong(Long::longValue).sum() / 1024;
    }

    /** Pools come and go with the load, so each slot is allowed a few threads and descriptors, however many runs it did. */
    boolean isFlatSince(Footprint before, int slots) {
        return heapKiB() <= before.heapKiB() + HEAP_SLACK_KIB
                && threads <= before.threads + 20 + slots
                && descriptors <= before.descriptors + 20 + 2L * slots;
    }

    /** The classes whose objects have grown most. */
    String growthSince(Footprint before) {
        return bytesByClass.entrySet().stream()
                .map(each ->
                        Map.entry(each.getKey(), each.getValue() - before.bytesByClass.getOrDefault(each.getKey(), 0L)))
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .limit(5)
                .map(each -> each.getKey() + " +" + each.getValue() / 1024 + " KiB")
                .collect(Collectors.joining(", "));
    }

    @Override
    public String toString() {
        return "after " + afterRuns + " runs: " + heapKiB() + " KiB of live heap, " + threads + " threads, "
                + descriptors + " descriptors";
    }
}
