package io.ninepoint.engine;

import io.ninepoint.instrument.Generator;
import io.ninepoint.instrument.Picture;
import io.ninepoint.link.EquipmentFault;
import io.ninepoint.station.Probe;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * Shows pictures, and finds out afterwards whether they stood. A generator that loses power shows a picture of its own,
 * which may be a believable one, and says nothing until it is next asked.
 */
final class PictureWatch {
    static final String LAPSED = "the generator may have lost its picture";
    private static final int MOST_TRIES = 5;

    private final Bench bench;
    private final Probe probe;
    private final Generator generator;
    private final List<Runnable> unconfirmed = new ArrayList<>();
    private long restarts;

    PictureWatch(Bench bench, Probe probe) {
        this.bench = bench;
        this.probe = probe;
        generator = bench.feed().generator();
        restarts = generator.restarts();
    }

    /** False if this shows that the picture before may not have stood. */
    boolean show(Picture picture, boolean afresh) {
        if (!probe.show(picture, afresh)) {
            return true;
        }
        long before = restarts;
        restarts = generator.restarts();
        if (restarts != before) {
            unconfirmed.forEach(Runnable::run);
        }
        unconfirmed.clear();
        return restarts == before;
    }

    /** Sends white, which leaves no image, only to learn whether the last picture stood. */
    boolean confirm() {
        return show(bench.white(), true);
    }

    /** Does the work under this picture, and again if the picture may not have stood meanwhile. */
    <T> T under(Picture picture, boolean afresh, Supplier<T> work) {
        T result;
        int tried = 0;
        do {
            allow(tried++);
            show(picture, afresh);
            result = work.get();
        } while (!confirm());
        return result;
    }

    /** What to do if the present picture turns out not to have stood. */
    void ifLapsed(Runnable action) {
        unconfirmed.add(action);
    }

    /** Bounds the tries that lapses make necessary, counted from 0. */
    void allow(int tried) {
        if (tried >= MOST_TRIES) {
            throw new EquipmentFault(
                    generator.name(),
                    EquipmentFault.Kind.IMPLAUSIBLE,
                    "it had to be set up again " + MOST_TRIES + " times during one reading",
                    "Check its mains power and its control cable");
        }
    }
}
