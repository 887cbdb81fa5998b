package io.ninepoint.engine;

import static org.assertj.core.api.Assertions.assertThat;

import io.ninepoint.scoring.CheckResult;
import io.ninepoint.store.StoredJson;
import io.ninepoint.text.Language;
import org.junit.jupiter.api.Test;

class DisplayNamesRunTest {
    private final Rig rig = new Rig();

    private static Run stored(Run run) {
        return StoredJson.read(StoredJson.write(run), Run.class);
    }

    @Test
    void theRecordKeepsADefectsCodeAndItsNames() {
        rig.person = prompt -> prompt.choices().get(1);

        Run run = stored(rig.run("""
                steps:
                - inspect:
                    pattern: black
                    question: {en: "Clean?", zh-Hans: 干净吗？}
                    defects: [{code: D7, title: {en: Scratch, zh-Hant: 刮傷, ko: "긁힘 {1}"}}, 亮点]
                """));

        Prompt prompt = StoredJson.read(StoredJson.write(rig.prompts.get(0)), Prompt.class);
        assertThat(prompt.choices()).containsExactly("pass", "D7", "亮点");
        assertThat(prompt.text()).isEqualTo("Clean?");
        assertThat(prompt.wording().in(Language.TRADITIONAL_CHINESE)).isEqualTo("干净吗？");
        assertThat(prompt.titleOf("D7").in(Language.TRADITIONAL_CHINESE)).isEqualTo("刮傷");
        CheckResult check = Rig.check(run, "inspect-black");
        assertThat(check.defect()).isEqualTo("D7");
        assertThat(check.reason()).contains("D7").doesNotContain("Scratch");
        assertThat(check.reasonWording().in(Language.ENGLISH)).contains("Scratch");
        assertThat(check.reasonWording().in(Language.KOREAN)).contains("긁힘 {1}").doesNotContain("D7");
    }

    @Test
    void aGuidedTestAndAnInstructionKeepTheirLanguages() {
        rig.person = prompt -> prompt.choices().get(0);

        Run run = stored(rig.run("""
                steps:
                - instruct: {text: {en: Close the door, ko: 문을 닫으십시오}}
                - guided: {id: drop, title: {en: Drop, zh-Hans: 跌落}, instructions: 跌落两次}
                """));

        CheckResult check = Rig.check(run, "drop");
        assertThat(check.label()).isEqualTo("Drop");
        assertThat(check.labelWording().in(Language.SIMPLIFIED_CHINESE)).isEqualTo("跌落");
        assertThat(rig.prompts.get(1).text()).isEqualTo("跌落两次");
        assertThat(run.notes())
                .anySatisfy(
                        note -> assertThat(note.wording().in(Language.KOREAN)).contains("문을 닫으십시오"));
    }

    @Test
    void aHeaderKeepsItsTitlesAndOneWithoutAnyShowsItsIds() {
        Plan plan = rig.plan("title: {zh-Hans: 目检}\nsteps: [inspect: black]");
        RunHeader plain = rig.begin(plan).run().header();

        RunHeader titled = plain.titled(RunTitles.of(plan.job(), rig.station().file()));

        assertThat(StoredJson.write(plain)).doesNotContain("titles");
        assertThat(plain.recipeTitle().in(Language.SIMPLIFIED_CHINESE)).isEqualTo("test");
        assertThat(StoredJson.write(titled))
                .contains(
                        "\"titles\":{\"recipe\":{\"en\":\"test\",\"zh-Hans\":\"目检\",\"zh-Hant\":\"目检\",\"ko\":\"test\"}}");
        assertThat(StoredJson.read(StoredJson.write(titled), RunHeader.class)).isEqualTo(titled);
    }
}
