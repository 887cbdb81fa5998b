package io.ninepoint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KeyboardTest {
    @ParameterizedTest
    @CsvSource({"true, asked", "false, ahead"})
    void onlyAScriptMayAnswerAhead(boolean person, String taken) throws IOException {
        PipedOutputStream keys = new PipedOutputStream();
        Keyboard keyboard = new Keyboard(new PipedInputStream(keys), person);
        PrintStream typing = new PrintStream(keys, true, StandardCharsets.UTF_8);
        typing.println("ahead");

        assertThat(keyboard.answerTo(() -> typing.println("asked"))).isEqualTo(taken);
    }
}
