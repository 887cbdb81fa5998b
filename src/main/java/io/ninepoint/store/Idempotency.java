package io.ninepoint.store;

/** A client's name for one request, and a digest of what that request asked. */
public record Idempotency(String key, String fingerprint) {}
