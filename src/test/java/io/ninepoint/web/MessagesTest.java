package io.ninepoint.web;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import io.ninepoint.engine.RunState;
import io.ninepoint.line.live.StationState;
import io.ninepoint.scoring.CheckResult;
import io.ninepoint.store.StoredJson;
import io.ninepoint.text.Language;
import io.ninepoint.text.Term;
import io.ninepoint.text.Text;
import io.ninepoint.unit.Disposition;
import io.ninepoint.unit.Unit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class MessagesTest {
    private static final Pattern USE = Pattern.compile("[{=]t:(\\w+)|Messages\\s*\\.text\\(\\s*\"(\\w+)\"\\s*[,)]");

    @AfterEach
    void backToEnglish() throws IOException {
        Messages.translate(Language.ENGLISH, "");
    }

    @Test
    void everyMessageThatAPageAsksForExists() throws IOException {
        Set<String> keys = new TreeSet<>();
        try (Stream<Path> files = Files.walk(Path.of("src/main"))) {
            for (Path file : files.filter(
                            each -> each.toString().matches(".*\\.(html|java)") && !each.endsWith("Messages.java"))
                    .toList()) {
                USE.matcher(Files.readString(file))
                        .results()
                        .forEach(use -> keys.add(requireNonNullElse(use.group(1), use.group(2))));
            }
        }
        assertThat(keys)
                .hasSizeGreaterThan(80)
                .allSatisfy(key -> assertThat(Messages.text(key)).isNotBlank());
        assertThat(Outcome.values())
                .allSatisfy(outcome -> assertThat(outcome.word()).isNotBlank());
    }

    @Test
    void aTranslationReplacesWhatItHasAndNamesItsSlips() throws IOException {
        assertThat(Messages.translate(Language.ENGLISH, "outcome_pass=合格\nstep=共 {1} 步，第 {0} 步\noutcome_psas=x"))
                .containsExactly("outcome_psas");
        assertThat(Outcome.PASS.word()).isEqualTo("合格");
        assertThat(Messages.text("step", 2, 5)).isEqualTo("共 5 步，第 2 步");
        assertThat(Outcome.FAIL.word()).isEqualTo("Fail");
    }

    @Test
    void aWordInsideAMessageIsTranslatedUnlessItIsAUsersOwn() {
        Text refusal = Text.of(
                "unit_action_not_possible",
                Term.of(Disposition.Action.CHANGE_MODEL),
                "held",
                Term.of(Unit.Status.SCRAPPED));
        assertThat(refusal.english()).contains("change-model", "scrapped");
        assertThat(refusal.in(Language.SIMPLIFIED_CHINESE)).contains("更改型号", "held", "已报废");
        assertThat(Term.of("probe-1").in(Language.KOREAN)).isEqualTo("probe-1");
        assertThat(Stream.of(
                                RunState.values(),
                                StationState.values(),
                                Unit.Status.values(),
                                Disposition.Action.values())
                        .flatMap(Stream::of))
                .allSatisfy(constant ->
                        assertThat(Term.of(constant).in(Language.KOREAN)).doesNotContainPattern("[a-z]"));
    }

    @Test
    void aCheckStoredWithNoKeyIsNamedInTheReadersLanguage() {
        String stored = "{\"id\":\"white-x\",\"label\":\"%s\",\"unit\":\"\",\"status\":\"REPORTED\"}";
        assertThat(Stream.of("White x", "My own")
                        .map(label -> StoredJson.read(stored.formatted(label), CheckResult.class)
                                .labelWording()
                                .in(Language.KOREAN)))
                .containsExactly("화이트 x", "My own");
    }

    @Test
    void aValueIsNeverReadAsAPattern() {
        assertThat(Messages.text("step", "{1}$1\\", 5)).isEqualTo("Step {1}$1\\ of 5");
    }
}
