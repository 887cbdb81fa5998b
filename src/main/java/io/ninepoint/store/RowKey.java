package io.ninepoint.store;

import java.io.Serializable;

/** The key of a row that is the n-th of its run. */
public record RowKey(String runId, int seq) implements Serializable {}
