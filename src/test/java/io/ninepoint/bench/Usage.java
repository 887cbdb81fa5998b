package io.ninepoint.bench;

import io.ninepoint.time.Durations;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;

/** What a Java process has used, as the system and the JDK's own tools tell it. */
record Usage(long pid) {
    /** In all its threads, the compiler's and the collector's too. */
    double cpuSeconds() {
        return Durations.seconds(
                ProcessHandle.of(pid).orElseThrow().info().totalCpuDuration().orElseThrow());
    }

    double percentOfACoreOver(Duration time) {
        double before = cpuSeconds();
        long start = System.nanoTime();
        Benchmark.pause(time);
        return (cpuSeconds() - before) * 1e5 / Benchmark.millisSince(start);
    }

    /** After a full collection. */
    double liveHeapMegabytes() throws IOException {
        Process jcmd = new ProcessBuilder(tool("jcmd"), Long.toString(pid), "GC.class_histogram").start();
        try (BufferedReader histogram = jcmd.inputReader()) {
            return Long.parseLong(histogram
                            .lines()
                            .filter(line -> line.startsWith("Total"))
                            .findFirst()
                            .orElseThrow()
                            .split(" +")[2])
                    / 1e6;
        }
    }

    double peakResidentMegabytes() throws IOException {
        return status("VmHWM") * 1024 / 1e6;
    }

    double threads() throws IOException {
        return status("Threads");
    }

    private double status(String key) throws IOException {
        return Files.readAllLines(Path.of("/proc", Long.toString(pid), "status")).stream()
                .filter(line -> line.startsWith(key + ":"))
                .mapToDouble(line -> Double.parseDouble(line.split("\\s+")[1]))
                .findFirst()
                .orElseThrow();
    }

    static String tool(String name) {
        return Path.of(System.getProperty("java.home"), "bin", name).toString();
    }
}
