package io.ninepoint.web.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.ninepoint.catalog.Kind;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReferenceTest {
    @Test
    void everyStepIsDescribedWithItsKeys() {
        List<Reference.Topic> steps = Reference.of(Kind.RECIPE).topics().stream()
                .filter(Reference.Topic::step)
                .toList();

        assertThat(steps)
                .hasSize(io.ninepoint.recipe.Step.class.getPermittedSubclasses().length)
                .allSatisfy(step -> assertThat(step.doc()).as(step.name()).isNotBlank());
        assertThat(steps)
                .flatMap(Reference.Topic::settings)
                .map(Reference.Setting::key, Reference.Setting::takes, Reference.Setting::required)
                .contains(
                        tuple("grey-steps", "4 to 64", false),
                        tuple("for", "time, such as 90 s or 4 h", true),
                        tuple("steps", "steps", true),
                        tuple("drift.luminance-kept", "1 to 100", false));
    }

    @Test
    void limitsAreDescribedDownToTheGuard() {
        assertThat(Reference.of(Kind.LIMITS).topics().get(0).settings())
                .map(Reference.Setting::key)
                .contains("plant", "panels.….….min", "panels.….….guard");
    }

    @Test
    void aKeyIsListedInOneSpellingAndANameSaysThatItTakesLanguages() {
        List<Reference.Setting> settings = Reference.of(Kind.RECIPE).topics().stream()
                .flatMap(topic -> topic.settings().stream())
                .toList();

        assertThat(settings)
                .map(Reference.Setting::key)
                .contains("grey-steps", "defects.code")
                .doesNotContain("gray-steps");
        assertThat(settings)
                .filteredOn(setting -> setting.key().equals("title"))
                .isNotEmpty()
                .allMatch(setting -> setting.takes().contains("zh-Hans"));
    }
}
