package io.ninepoint.access;

import io.ninepoint.engine.Job;
import io.ninepoint.input.Source;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.Base64;
import org.jspecify.annotations.Nullable;

/** Random secrets, and the digests that are stored in their place. */
final class Secrets {
    private static final SecureRandom RANDOM = new SecureRandom();

    private Secrets() {}

    static String next() {
        byte[] bytes = new byte[32];
        RANDOM.nextBytes(bytes);
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
    }

    static boolean wellFormed(@Nullable String secret) {
        return secret != null && secret.matches("[A-Za-z0-9_-]{43}");
    }

    static String digest(String secret) {
        return Job.fingerprint(new Source("", secret));
    }

    /** Takes the same time wherever the two differ. */
    static boolean same(String expected, @Nullable String given) {
        return given != null
                && MessageDigest.isEqual(
                        expected.getBytes(StandardCharsets.UTF_8), given.getBytes(StandardCharsets.UTF_8));
    }
}
