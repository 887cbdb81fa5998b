package io.ninepoint;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** A program run to its end, with what it printed. */
public record Program(int status, String out, String err) {
    public static Program run(ProcessBuilder builder) {
        try {
            Path out = Files.createTempFile(Path.of("target"), "program-", ".out");
            Path err = Files.createTempFile(Path.of("target"), "program-", ".err");
            Process process = builder.redirectOutput(out.toFile())
                    .redirectError(err.toFile())
                    .start();
            try {
                process.onExit()
                        .orTimeout(Server.PATIENCE.toSeconds(), TimeUnit.SECONDS)
                        .join();
            } finally {
                process.destroyForcibly();
            }
            return new Program(process.exitValue(), Files.readString(out), Files.readString(err));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Program run(String... command) {
        return run(new ProcessBuilder(command));
    }

    public Program expect(int wanted) {
        assertThat(status).as(out + err).isEqualTo(wanted);
        return this;
    }
}
