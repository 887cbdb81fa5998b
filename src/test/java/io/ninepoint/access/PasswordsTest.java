package io.ninepoint.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ninepoint.input.BadInput;
import org.junit.jupiter.api.Test;

class PasswordsTest {
    @Test
    void aHashIsSaltedBcryptAndMatchesOnlyItsPassword() {
        String hash = Passwords.hash("größere Bühne 液晶");

        assertThat(hash).startsWith("$2a$11$").isNotEqualTo(Passwords.hash("größere Bühne 液晶"));
        assertThat(Passwords.matches("größere Bühne 液晶", hash)).isTrue();
        assertThat(Passwords.matches("größere Bühne 液", hash)).isFalse();
        assertThat(Passwords.matches("", hash)).isFalse();
        assertThat(Passwords.matches("größere Bühne 液晶", null)).isFalse();
    }

    @Test
    void nothingIsCutOffAtBcryptsLimit() {
        String longest = "x".repeat(72);

        assertThat(Passwords.matches(longest + "y", Passwords.hash(longest))).isFalse();
        assertThatThrownBy(() -> Passwords.hash("液".repeat(25))).isInstanceOf(BadInput.class);
        assertThatThrownBy(() -> Passwords.hash("nine char")).isInstanceOf(BadInput.class);
    }
}
