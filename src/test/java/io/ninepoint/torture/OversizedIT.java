package io.ninepoint.torture;

import static org.assertj.core.api.Assertions.assertThat;

import io.ninepoint.Server;
import io.ninepoint.catalog.TextValidator;
import io.ninepoint.input.YamlFormat;
import io.ninepoint.readers.ReadingsFile;
import io.ninepoint.readers.TraceFile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files and requests that are too large, too deep or merely full to their limit, given to a product with little memory. */
class OversizedIT {
    private static final int MIB = 1 << 20;
    private static final String CAP = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:+ExitOnOutOfMemoryError -Xmx128m";
    private static final String HEAD = "name: big\ndescription: Big.\nsteps: ";

    @TempDir
    Path folder;

    private static Map<String, String> recipes(int size) {
        StringBuilder laughs = new StringBuilder(HEAD + "\n  - &s0 {repeat: {times: 1, steps: [warm-up]}}\n");
        for (int i = 1; i < 12; i++) {
            laughs.append("  - &s" + i + " {repeat: {times: 1, steps: [" + ("*s" + (i - 1) + ", ").repeat(4) + "]}}\n");
        }
        return Map.of(
                "deep", HEAD + "[".repeat(size - 100),
                "wide", HEAD + "[" + "a,".repeat(size / 2 - 100) + "]",
                "long-word", HEAD + "a".repeat(size - 100),
                "laughs", laughs.toString(),
                "circular", HEAD + "&s [repeat: {times: 2, steps: *s}]",
                "repeats", HEAD + "[repeat: {times: 1000, steps: ".repeat(7) + "[warm-up]" + "}]".repeat(7));
    }

    private String write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }

    /** It takes no room on the disk. */
    private String gigabyte(String name) throws IOException {
        try (RandomAccessFile file = new RandomAccessFile(folder.resolve(name).toFile(), "rw")) {
            file.setLength(1024L * MIB);
        }
        return folder.resolve(name).toString();
    }

    private void assertRefused(List<String> command, List<String> files) throws IOException {
        ProcessBuilder launcher =
                Server.launcher(Stream.concat(command.stream(), files.stream()).toList());
        launcher.environment().put("NINEPOINT_JAVA_OPTS", CAP);
        Path log = folder.resolve("log");
        Process process =
                launcher.redirectErrorStream(true).redirectOutput(log.toFile()).start();
        try {
            int status = process.onExit()
                    .orTimeout(Server.PATIENCE.toSeconds(), TimeUnit.SECONDS)
                    .join()
                    .exitValue();
            assertThat(Files.size(log)).as("what it has to say of %s", files).isLessThan(100_000);
            assertThat(status).as(Files.readString(log)).isEqualTo(2);
            assertThat(Files.readString(log)).contains(files).doesNotContain("Exception");
        } finally {
            process.destroyForcibly();
        }
    }

    @Test
    void checkRefusesEachOutsizeYamlFile() throws IOException {
        List<String> files = new ArrayList<>(List.of(gigabyte("huge.yaml")));
        for (Map.Entry<String, String> recipe : recipes(YamlFormat.MAX_BYTES).entrySet()) {
            files.add(write(recipe.getKey() + ".yaml", recipe.getValue()));
        }
        assertRefused(List.of("check"), files);
    }

    @Test
    void scoreRefusesEachOutsizeReadingsFile() throws IOException {
        String head = "pattern,level,point,lv,x,y\n";
        int size = ReadingsFile.MAX_BYTES - 100;
        for (String file : List.of(
                gigabyte("huge.csv"),
                write("wide.csv", head + "a,".repeat(size / 2)),
                write("tall.csv", head + "a\n".repeat(size / 2)))) {
            assertRefused(List.of("score", "--panel", Floor.MODEL), List.of(file));
        }
    }

    @Test
    void responseTimeRefusesEachOutsizeTrace() throws IOException {
        int size = TraceFile.MAX_BYTES - 100;
        assertRefused(
                List.of("response-time", "--panel", Floor.MODEL),
                List.of(
                        gigabyte("huge.csv"),
                        write("wide.csv", "1,".repeat(size / 2)),
                        write("tall.csv", "1,1\n".repeat(size / 4)),
                        write("full.csv", "1.000,1.00\n".repeat(1_499_999)),
                        write("words.csv", "a\n".repeat(size / 2))));
    }

    @Test
    void theServerRefusesEachOutsizeRequestAndCarriesOn() throws IOException {
        Files.createDirectories(folder.resolve("stations"));
        gigabyte("stations/huge.yaml");
        write("stations/wide.yaml", "id: wide\nslots: [" + "a,".repeat(YamlFormat.MAX_BYTES / 2 - 100) + "]");
        try (Server server = Server.serve(folder, Map.of("NINEPOINT_JAVA_OPTS", CAP))) {
            String answer = "{\"prompt\": 1, \"choice\": \"done\", \"files\": [" + "{},".repeat(MIB) + "{}]}";
            assertThat(server.post("/api/v1/runs/none/answer", answer).status()).isBetween(400, 422);
            for (String body : List.of(
                    "[".repeat(MIB),
                    "{\"serial\":" + "[".repeat(MIB),
                    "{\"hours\":" + "9".repeat(MIB) + "}",
                    "{\"" + "k".repeat(MIB) + "\":1}")) {
                assertRefused(server.post("/api/v1/runs", body));
            }
            assertRefused(server.post(
                    "/api/v1/runs", Server.newRun("s".repeat(MIB), "s".repeat(MIB), "p".repeat(MIB), "optical")));
            recipes(TextValidator.MAX_BYTES)
                    .values()
                    .forEach(text -> assertRefused(server.post("/api/v1/versions/recipes", Map.of("text", text))));
            byte[] flood = ("{\"serial\":\"" + "s".repeat(50 * MIB)).getBytes(StandardCharsets.UTF_8);
            for (String path : List.of("/api/v1/runs", "/signin")) {
                assertCutOff(
                        server,
                        server.request(path)
                                .header(
                                        "Content-Type",
                                        path.startsWith("/api")
                                                ? "application/json"
                                                : "application/x-www-form-urlencoded")
                                .POST(BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(flood))));
            }
            assertThat(server.get("/api/v1/stations").expect(200).json().get("items"))
                    .extracting(each -> each.get("state").asText())
                    .containsExactly("DISABLED", "DISABLED");
        }
    }

    private static void assertRefused(Server.Reply reply) {
        assertThat(reply.text().length()).isLessThan(100_000);
        assertThat(reply.status()).as(reply.text()).isIn(400, 413, 422);
    }

    /** A body of no declared length may be refused by closing the connection under it. */
    private static void assertCutOff(Server server, java.net.http.HttpRequest.Builder request) {
        try {
            assertThat(server.send(request).status()).isBetween(400, 422);
        } catch (CompletionException closed) {
            assertThat(closed).hasCauseInstanceOf(IOException.class);
        }
    }
}
