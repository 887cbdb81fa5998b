package io.ninepoint.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual in the checkout. {@link ArchiveIT} checks it again in the archive, which has no source to link to. */
class ManualTest {
    @Test
    void everyLinkResolvesAndEveryPageIsLinked() throws IOException {
        Manual manual = new Manual(Path.of(""));
        assertThat(manual.brokenLinks()).isEmpty();
        assertThat(manual.missingExamples()).isEmpty();
        assertThat(manual.unlinkedPages()).containsExactly(Path.of("README.md"));
    }

    @Test
    void findsWhatIsBroken(@TempDir Path folder) throws IOException {
        Path root = Files.createDirectories(folder.resolve("root/docs")).getParent();
        Files.writeString(folder.resolve("outside.txt"), "");
        Files.writeString(root.resolve("docs/a.md"), """
                # A slot's `run`, 2.0
                ## Twice
                ## Twice
                [own](#twice) [none](#thrice)
                ```sh
                # A comment
                cat docs/examples/none.csv [code](none.md)
                ```
                """);
        Files.writeString(root.resolve("README.md"), """
                [a](docs/a.md#a-slots-run-20) [b](docs/a.md#twice-1) [c](docs/) [d](https://example.com/#x)

                | In a table |
                |---|
                | [e](docs/b.md) ![f](docs/f.png) [g](docs/a.md#a-comment) [h](../outside.txt) |
                """);
        Manual manual = new Manual(root);
        assertThat(manual.brokenLinks())
                .containsExactly(
                        "README.md: docs/b.md",
                        "README.md: docs/f.png",
                        "README.md: docs/a.md#a-comment",
                        "README.md: ../outside.txt",
                        "docs/a.md: #thrice");
        assertThat(manual.missingExamples()).containsExactly("docs/examples/none.csv");
    }
}
