package io.ninepoint.engine;

import io.ninepoint.input.Source;
import org.jspecify.annotations.Nullable;

/** Where a run's record is kept. Each call returns only once it is durable, and throws if it is not. */
public interface Journal {
    /** A run's whole state. Each entry replaces the one before. */
    record Entry(Run run, Checkpoint checkpoint) {
        /** The job that this run carries on with, given one read from its texts. */
        public Job jobFrom(Job texts) {
            return texts.with(run.header().test(), run.header().testTime(), checkpoint.campaignBaseline());
        }
    }

    /** @param sample stored together with the entry, or not at all */
    void write(Entry entry, @Nullable Sample sample);

    /** Keeps a file with the run, such as a wire trace. One of the same name is replaced. */
    void attach(String runId, Source file);
}
