package io.ninepoint.station;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import io.ninepoint.instrument.Identity;
import io.ninepoint.link.EquipmentFault;
import io.ninepoint.link.EquipmentFault.Kind;
import io.ninepoint.link.SerialPorts;
import io.ninepoint.text.Message;
import io.ninepoint.text.Text;
import java.io.File;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What {@link Doctor} found: each instrument in the station file's order, and the machine's serial ports. */
public record DoctorReport(
        String station,
        List<Finding> instruments,
        List<SerialPorts.Port> ports,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Double watchdogSeconds,
        List<Shortfall> shortfalls,
        List<Tool> tools,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<String> uncoveredPoints) {
    /** A tool is only looked for. Starting it could write to a panel. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record Tool(
            String name, String program, @Nullable Trouble trouble) {
        public static List<Tool> of(StationFile file) {
            Toolbox tools = Toolbox.of(file);
            return tools.programs().entrySet().stream()
                    .map(each -> new Tool(
                            each.getKey(),
                            each.getValue()
                                    .program()
                                    .map(File::getPath)
                                    .orElse(each.getValue().command().get(0)),
                            tools.faultOf(each.getKey()).map(Trouble::of).orElse(null)))
                    .toList();
        }
    }

    /** A supply that cannot feed a model. It is no trouble of the instrument's, as the station may never be given that model. */
    public record Shortfall(
            String model,
            String supply,
            String cause,
            @Nullable Message causeMessage) {
        public Text causeWording() {
            return Text.stored(cause, causeMessage);
        }
    }

    public enum Status {
        ANSWERS,
        FAILED,
        /** It was not asked. The rest of the finding is what its latest call showed. */
        IN_USE
    }

    /** @param line the serial settings in force; absent over TCP */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record Finding(
            String name,
            String driver,
            String port,
            @Nullable String line,
            Status status,
            @Nullable Identity identity,
            @Nullable Double roundTripMs,
            @Nullable Trouble trouble,
            @Nullable String slot,
            @Nullable Integer point,
            @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean reference) {}

    /** The likely cause and its remedy, in an operator's words and without a closing full stop. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record Trouble(
            Kind kind,
            String cause,
            String remedy,
            @Nullable Message causeMessage,
            @Nullable Message remedyMessage) {
        static Trouble of(Kind kind, Text cause, Text remedy) {
            return new Trouble(kind, cause.english(), remedy.english(), cause.message(), remedy.message());
        }

        static Trouble of(EquipmentFault fault) {
            return of(fault.kind(), fault.reasonWording(), fault.remedyWording());
        }

        public Text causeWording() {
            return Text.stored(cause, causeMessage);
        }

        public Text remedyWording() {
            return Text.stored(remedy, remedyMessage);
        }
    }

    /** A reference meter is connected only while it is needed. */
    @JsonProperty
    public boolean ok() {
        return instruments.stream().allMatch(finding -> finding.trouble() == null || finding.reference())
                && tools.stream().allMatch(tool -> tool.trouble() == null);
    }
}
