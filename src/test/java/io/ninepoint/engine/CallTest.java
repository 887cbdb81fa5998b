package io.ninepoint.engine;

import static io.ninepoint.engine.Rig.check;
import static io.ninepoint.engine.Rig.notes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.ninepoint.input.BadInput;
import io.ninepoint.instrument.Picture;
import io.ninepoint.optics.Pattern;
import io.ninepoint.scoring.CheckResult.Status;
import io.ninepoint.scoring.Verdict;
import io.ninepoint.station.ToolSettings;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The call step, with real programs. */
class CallTest {
    private static final String CALL = "call: {tool: camera, pattern: black, limits: {dots: {max: 0}}}";
    private static final String RECIPE = "steps: [" + CALL + "]";
    private static final String GOOD = "echo '{\"values\": {\"dots\": 0}}'";

    /** A child, and a grandchild whose parent has gone and which ignores a request to end. */
    private static final String FAMILY = """
            sleep 600 & echo $! >> "$KEPT/pids"
            ( (trap '' TERM; exec sleep 600) & echo $! >> "$KEPT/pids" )
            echo $$ >> "$KEPT/pids"
            """;

    private final Rig rig = new Rig();

    @TempDir
    Path kept;

    private Duration timeout = Duration.ofMinutes(2);

    private void tool(String script, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(
                List.of("sh", Files.writeString(kept.resolve("tool.sh"), script).toString()));
        command.addAll(List.of(arguments));
        rig.tools = Map.of("camera", new ToolSettings(command, timeout, Map.of("KEPT", kept.toString())));
    }

    private Run replying(String reply) throws IOException {
        tool("printf %s \"$1\"", reply);
        return rig.run(RECIPE);
    }

    @Test
    void theToolIsToldOfThePanelAndItsValuesAreJudged() throws IOException {
        tool(
                "cat > $KEPT/request; printf %s \"$1\" > $KEPT/argument;"
                        + " echo '{\"values\": {\"dots\": 2, \"mura\": 0.25}}'",
                "$HOME; `id` *");

        Run run = rig.run(RECIPE);
        assertThat(run.state() + " " + run.verdict()).isEqualTo("FINISHED FAIL");
        assertThat(run.checks())
                .extracting(each -> each.id() + " " + each.value() + " " + each.max() + " " + each.status())
                .containsExactly("dots 2.0 0 FAIL", "mura 0.25 null REPORTED");
        JsonNode request = new ObjectMapper().readTree(kept.resolve("request").toFile());
        assertThat(List.of("serial", "panel", "station", "slot", "pattern"))
                .map(key -> request.get(key).asText())
                .containsExactly("SN1", Rig.AUO, "rig", "1", "black");
        assertThat(Path.of(request.get("folder").asText())).isAbsolute().doesNotExist();
        assertThat(kept.resolve("argument")).hasContent("$HOME; `id` *");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
                    {"values": {"dots": 0}}                   | FINISHED PASS
                    {"values": {"dots": 1e-9}}                | FINISHED FAIL
                    {"values": {"dots": 1, "more": NaN}}      | FINISHED FAIL
                    {"values": {}}                            | FINISHED INCOMPLETE
                    {"dots": 0}                               | FINISHED INCOMPLETE
                    {"values": {"dots": NaN}}                 | FINISHED INCOMPLETE
                    {"values": {"dots": -Infinity}}           | FINISHED INCOMPLETE
                    {"values": {"dots": -1e999}}              | FINISHED INCOMPLETE
                    {"values": {"dots": "0"}}                 | FINISHED INCOMPLETE
                    {"values": {"dots": false}}               | FINISHED INCOMPLETE
                    {"values": {"dots": null}}                | FINISHED INCOMPLETE
                    {"values": {"dots": [0]}}                 | FINISHED INCOMPLETE
                    {"values": {"dots": 0, "more": "none"}}   | FINISHED INCOMPLETE
                    {"values": {"dots": 3, "dots": 0}}        | ERROR INCOMPLETE
                    {"values": {"dots": 0, "<b>": 0}}         | ERROR INCOMPLETE
                    {"values": {"dots": 0}} {"values": {}}    | ERROR INCOMPLETE
                    {"values": {"dots": 0}, "images": "a"}    | ERROR INCOMPLETE
                    {"values": {"dots": 0}                    | ERROR INCOMPLETE
                    {"values": [0]}                           | ERROR INCOMPLETE
                    OK                                        | ERROR INCOMPLETE
                    ``                                        | ERROR INCOMPLETE
                    """)
    void onlyANumberWithinItsLimitPasses(String reply, String ending) throws IOException {
        Run run = replying(reply);

        assertThat(run.state() + " " + run.verdict()).isEqualTo(ending);
        assertThat(run.fault() == null ? "camera" : run.fault().instrument()).isEqualTo("camera");
    }

    @Test
    void tooManyValuesAreAFault() throws IOException {
        String more =
                IntStream.range(0, 100).mapToObj(i -> ", \"v" + i + "\": 0").collect(Collectors.joining());

        assertThat(replying("{\"values\": {\"dots\": 0" + more + "}}").fault().cause())
                .contains("more than 100 values");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "echo no camera >&2; exit 7 | exit status 7, and printed \"no camera\"",
                "yes                        | more than 1024 KiB"
            })
    void aToolThatBreaksIsAnEquipmentFaultWhateverItPrinted(String script, String cause) throws IOException {
        tool(GOOD + "; " + script);

        Run run = rig.run(RECIPE);
        assertThat(run.state() + " " + run.verdict()).isEqualTo("ERROR INCOMPLETE");
        assertThat(run.fault().cause()).contains("camera", cause);
        assertThat(rig.attachments).contains("step-1-camera.log");
        assertThat(rig.unit().logic).isFalse();
    }

    private List<String> pids() throws IOException {
        return Files.exists(kept.resolve("pids")) ? Files.readAllLines(kept.resolve("pids")) : List.of();
    }

    /** An orphan stays listed until the system collects it, but has no command by then. */
    private void assertFamilyEnded() throws IOException {
        assertThat(pids())
                .hasSize(3)
                .allMatch(pid -> ProcessHandle.of(Long.parseLong(pid))
                        .flatMap(process -> process.info().command())
                        .isEmpty());
    }

    @Test
    void stopEndsTheToolAndAllItsChildren() throws IOException {
        tool(FAMILY + "wait");
        Execution execution = rig.begin(rig.plan(RECIPE));
        CompletableFuture<Run> ended = CompletableFuture.supplyAsync(execution::complete);
        await().atMost(Duration.ofMinutes(1)).until(() -> pids().size() == 3);
        assertThat(rig.unit().backlight).isTrue();

        execution.stop("operator");
        assertThat(ended.join().state()).isEqualTo(RunState.STOPPED);
        assertFamilyEnded();
        assertThat(rig.unit().logic).isFalse();
    }

    @Test
    void aTimeOutEndsAToolThatKeepsTalking() throws IOException {
        timeout = Duration.ofMillis(300);
        tool(GOOD + "; yes >&2");

        assertThat(rig.run(RECIPE).fault().cause()).contains("did not end within 300 ms");
    }

    @Test
    void childrenThatOutliveTheToolHoldNothingUp() throws IOException {
        tool(FAMILY + GOOD);

        assertThat(rig.run(RECIPE).verdict()).isEqualTo(Verdict.PASS);
        assertFamilyEnded();
    }

    @Test
    void aToolCannotTouchAnotherCheck() throws IOException {
        tool("echo '{\"values\": {\"dots\": 0, \"luminance\": 500, \"picture\": 1, \"contrast\": 2}}'");
        rig.unit().brightness = 0.5;

        Run run = rig.run("steps: [" + CALL + ", measure: [luminance], " + CALL + "]");
        assertThat(run.checks())
                .extracting(each -> each.id() + " " + each.status())
                .containsExactly("dots PASS", "luminance FAIL");
        assertThat(notes(run)).contains("tool-value-ignored");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "call: {tool: camera, limits: {luminance: {min: 1}}}, measure: [luminance]",
                "call: {tool: camera, limits: {power: {min: 1}}}",
                "call: {tool: camera, limits: {contrast: {min: 1}}}",
                CALL + ", call: {tool: other, limits: {dots: {max: 9}}}"
            })
    void aLimitOnAnotherChecksIdIsRefused(String steps) {
        assertThatThrownBy(() -> rig.plan("steps: [" + steps + "]"))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("has the same id as another check");
    }

    @Test
    void ofTwoCallsTheWorseValueStands() throws IOException {
        tool("grep -q black && n=4 || n=0; echo \"{\\\"values\\\": {\\\"dots\\\": $n}}\"");

        Run run = rig.run("steps: [" + CALL + ", " + CALL.replace("black", "white") + ", call: camera]");
        assertThat(check(run, "dots").value()).isEqualTo(4);
        assertThat(check(run, "dots").status()).isEqualTo(Status.FAIL);
    }

    @Test
    void aStationWithoutTheToolRefusesBeforePower() {
        assertThatThrownBy(() -> rig.run(RECIPE)).isInstanceOf(BadInput.class).hasMessageContaining("the tool camera");
        rig.reopen();
        rig.tools = Map.of("camera", new ToolSettings(List.of(kept + "/absent"), timeout, Map.of()));
        rig.onShown = run -> assertThat(rig.unit().logic).isFalse();
        assertThat(rig.run(RECIPE).fault().cause()).contains("absent was not found");
        assertThat(rig.unit().exposure).isZero();
    }

    @Test
    void onlyWholeImagesInTheToolsFolderAreAttached() throws IOException {
        BufferedImage image = new BufferedImage(600, 400, BufferedImage.TYPE_INT_RGB);
        for (String kind : List.of("png", "jpg")) {
            ImageIO.write(image, kind, kept.resolve("real." + kind).toFile());
            byte[] whole = Files.readAllBytes(kept.resolve("real." + kind));
            Files.write(kept.resolve("cut." + kind), Arrays.copyOf(whole, whole.length / 2));
        }
        ImageIO.write(
                new BufferedImage(20_001, 1, BufferedImage.TYPE_BYTE_GRAY),
                "png",
                kept.resolve("wide.png").toFile());
        tool("""
                cp $KEPT/cut.* $KEPT/wide.png $KEPT/real.png .; cp $KEPT/real.jpg misnamed.png; cp real.png ../above.png
                ln -s $KEPT/real.png link.png; mkfifo pipe.png; echo '<svg/>' > text.png; head -c 9000000 /dev/zero > big.png
                grep -q black && names='"real.png", "misnamed.png", "cut.png", "cut.jpg", "wide.png", "text.png", "big.png"' ||
                    names="\\"link.png\\", \\"pipe.png\\", \\"../above.png\\", \\"$KEPT/real.png\\", \\"absent.png\\""
                echo "{\\"values\\": {\\"dots\\": 0}, \\"images\\": [$names]}"
                """);

        Run run = rig.run("steps: [" + CALL + ", call: camera]");
        assertThat(run.verdict()).isEqualTo(Verdict.PASS);
        assertThat(rig.attachments)
                .map(name -> name.replaceFirst(".*Z-", ""))
                .containsExactly("camera-1-real.png", "camera-2-misnamed.jpg");
        assertThat(notes(run)).filteredOn("tool-image-refused"::equals).hasSize(10);
    }

    @Test
    void anOverCurrentIsCutWhileTheToolWorks() throws IOException {
        tool(FAMILY + "wait");
        CompletableFuture<Run> ended = CompletableFuture.supplyAsync(rig.begin(rig.plan(RECIPE))::complete);
        await().atMost(Duration.ofMinutes(1)).until(() -> pids().size() == 3);
        rig.unit().logicAmpsFactor = 20;

        assertThat(SimulatedBench.failed(ended.join())).containsExactly("logic-current");
        assertFamilyEnded();
    }

    @Test
    void aPictureOfThePanelsFileCanBeShownAndAnUnknownOneIsRefused() throws IOException {
        tool("cat > $KEPT/request; " + GOOD);
        String recipe = RECIPE.replace("black", "grey-32");
        Path panel = Files.writeString(
                kept.resolve("panel.yaml"), rig.panel.source().text() + "\npictures: { grey-32: grey 32 }\n");
        Rig own = new Rig(panel.toString(), 1);
        own.tools = rig.tools;
        List<Picture> shown = new ArrayList<>();
        own.world.onCall = () -> shown.add(own.world.picture);

        assertThat(own.run(recipe).verdict()).isEqualTo(Verdict.PASS);
        assertThat(kept.resolve("request")).content().contains("grey-32");
        assertThat(shown).contains(Picture.of(Pattern.grey(32, 10), 10));
        assertThatThrownBy(() -> rig.plan(recipe)).isInstanceOf(BadInput.class).hasMessageContaining("grey-32");
    }
}
