package io.ninepoint.store;

import io.ninepoint.engine.Run;

/**
 * A CDI event fired inside the write that ends a run, so that what an observer writes is kept with it or not at all.
 * The rules of {@link Database#write} apply to the observer.
 */
public record RunEnding(Run run) {}
