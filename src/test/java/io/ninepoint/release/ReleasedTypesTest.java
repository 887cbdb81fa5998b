package io.ninepoint.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A driver or a test that a user wrote for an earlier release must still compile. */
class ReleasedTypesTest {
    static List<Path> releases() throws IOException {
        return Release.fixtures(Release.TYPES);
    }

    @ParameterizedTest
    @MethodSource("releases")
    void noMemberIsLostAndNoneMustNewlyBeImplemented(Path released) throws IOException {
        List<String> then = Files.readAllLines(released);
        List<String> now = OfferedTypes.members();
        Set<String> present = now.stream().map(ReleasedTypesTest::signature).collect(Collectors.toSet());
        Set<String> typesThen = then.stream().map(ReleasedTypesTest::type).collect(Collectors.toSet());

        assertThat(then)
                .isNotEmpty()
                .filteredOn(member -> !present.contains(signature(member)))
                .as("lost")
                .isEmpty();
        assertThat(now)
                .filteredOn(member -> member.endsWith(OfferedTypes.TO_IMPLEMENT) && typesThen.contains(type(member)))
                .as("abstract")
                .isSubsetOf(then);
    }

    private static String signature(String member) {
        return member.replace(OfferedTypes.TO_IMPLEMENT, "");
    }

    private static String type(String member) {
        return member.split(" ")[0];
    }
}
