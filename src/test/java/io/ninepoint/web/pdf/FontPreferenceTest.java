package io.ninepoint.web.pdf;

import static org.assertj.core.api.Assertions.assertThat;

import io.ninepoint.quality.Paper;
import io.ninepoint.text.Language;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FontPreferenceTest {
    private static final int WANTED = 100;

    @ParameterizedTest
    @CsvSource({
        "SIMPLIFIED_CHINESE, MicrosoftYaHei",
        "TRADITIONAL_CHINESE, MicrosoftJhengHeiRegular",
        "KOREAN, MalgunGothic"
    })
    void theRegularFaceOfTheRegionIsFirst(Language language, String expected) {
        assertThat(best(
                        language,
                        face("Batang", 400, WANTED),
                        face("MalgunGothicBold", 700, WANTED),
                        face("MalgunGothic", 400, WANTED),
                        face("MicrosoftJhengHeiLight", 290, WANTED),
                        face("MicrosoftJhengHeiRegular", 400, WANTED),
                        face("MicrosoftYaHei-Bold", 700, WANTED),
                        face("MicrosoftYaHei", 400, WANTED),
                        face("MS-Gothic", 400, WANTED),
                        face("SimSun", 400, WANTED)))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"99, UMingTW", "60, WenQuanYiMicroHei"})
    void aRegionalFaceMayLackAFewCharactersButNotMany(int covered, String expected) {
        assertThat(best(
                        Language.TRADITIONAL_CHINESE,
                        face("WenQuanYiMicroHei", 400, WANTED),
                        face("UMingTW", 300, covered)))
                .isEqualTo(expected);
    }

    @Test
    void theFoldersOfTheSystemAndOfTheUserAreSearched() {
        assertThat(FontFiles.usualFolders("Windows 11", "/u", Map.of("WINDIR", "/w", "LOCALAPPDATA", "/l")))
                .containsExactly(Path.of("/w/Fonts"), Path.of("/l/Microsoft/Windows/Fonts"));
        assertThat(FontFiles.usualFolders("Mac OS X", "/u", Map.of()))
                .contains(Path.of("/System/Library/Fonts"), Path.of("/u/Library/Fonts"));
        List<Path> linux = FontFiles.usualFolders("Linux", "/u", Map.of());
        assertThat(linux).contains(Path.of("/u/.local/share/fonts")).anyMatch(Paper.cjkFont()::startsWith);
    }

    private static String best(Language language, FontFace... faces) {
        return Stream.of(faces)
                .min(FontPreference.of(language, first(WANTED)))
                .orElseThrow()
                .name();
    }

    private static FontFace face(String name, int weight, int covered) {
        return new FontFace(Path.of(name), name, weight, 0, first(covered));
    }

    private static BitSet first(int characters) {
        BitSet set = new BitSet();
        set.set(0, characters);
        return set;
    }
}
