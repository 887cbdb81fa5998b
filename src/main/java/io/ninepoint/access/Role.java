package io.ninepoint.access;

import com.fasterxml.jackson.annotation.JsonValue;
import io.ninepoint.input.BadInput;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What someone may do. Each role holds those before it. */
public enum Role {
    OPERATOR,
    ENGINEER,
    ADMINISTRATOR;

    public static Role named(@Nullable String word) {
        return Arrays.stream(values())
                .filter(role -> role.word().equals(word))
                .findFirst()
                .orElseThrow(() -> new BadInput("that is not a role", "Use operator, engineer or administrator"));
    }

    /** Its name in {@code @RolesAllowed}, on pages and in the API. */
    @JsonValue
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    Set<String> held() {
        return EnumSet.range(OPERATOR, this).stream().map(Role::word).collect(Collectors.toSet());
    }
}
