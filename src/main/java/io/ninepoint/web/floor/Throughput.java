package io.ninepoint.web.floor;

import io.ninepoint.input.Words;
import io.ninepoint.time.Durations;

/** @param cycleSeconds the mean line time from a scan to its verdict */
public record Throughput(double cycleSeconds, double unitsPerHour) {
    public String cycle() {
        return Durations.format(Durations.ofSeconds(Math.round(cycleSeconds * 10) / 10.0));
    }

    public String rate() {
        return Words.plain(unitsPerHour < 10 ? Math.round(unitsPerHour * 10) / 10.0 : Math.round(unitsPerHour));
    }
}
