package io.ninepoint.access;

import io.ninepoint.input.BadInput;
import io.ninepoint.text.Text;
import io.quarkus.elytron.security.common.BcryptUtil;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import org.jspecify.annotations.Nullable;

/** The rule for passwords, and their bcrypt hashes. */
final class Passwords {
    private static final int SHORTEST = 10;
    /** bcrypt ignores whatever lies beyond. */
    private static final int MAX_BYTES = 72;

    private static final int COST = 11;

    private Passwords() {}

    static String hash(String password) {
        if (password.codePointCount(0, password.length()) < SHORTEST || tooLong(password)) {
            throw new BadInput(
                    Text.of("access_password_length", SHORTEST, MAX_BYTES), Text.of("remedy_password_words"));
        }
        return BcryptUtil.bcryptHash(password, COST);
    }

    /** With no hash it does the same work, so that the time taken does not tell who has an account. */
    static boolean matches(String password, @Nullable String hash) {
        if (hash == null || password.isEmpty() || tooLong(password)) {
            BcryptUtil.bcryptHash(Secrets.next(), COST);
            return false;
        }
        return BcryptUtil.matches(password, hash);
    }

    private static boolean tooLong(String password) {
        return Normalizer.normalize(password, Normalizer.Form.NFKC).getBytes(StandardCharsets.UTF_8).length > MAX_BYTES;
    }
}
