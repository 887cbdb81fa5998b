package io.ninepoint.simulator.device;

import io.ninepoint.optics.ColourTemperature;
import io.ninepoint.simulator.port.Cable;
import io.ninepoint.simulator.port.Device;
import io.ninepoint.simulator.world.Numbers;
import io.ninepoint.simulator.world.Sight;
import io.ninepoint.simulator.world.Xyz;
import io.ninepoint.time.Durations;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A Konica Minolta CA-410 probe. It must be zeroed after power-on, and warns of dim light and of drift since zeroing. */
final class Ca410Device implements Device {
    static final double FLOOR = 0.003;

    private static final String OK = "OK00";
    private static final String REFUSED = "ER10";
    private static final String NO_VALUE = "-99999999";
    private static final double DIMMEST_FOR_FLICKER = 0.5;
    private static final double FLICKER_SECONDS = 0.6;
    private static final double BRIGHTEST = 12_000;
    private static final double CANDELAS_PER_FOOT_LAMBERT = 3.4262591;
    private static final double KELVIN_PER_HOUR = 0.25;
    private static final double DRIFT_TO_WARN = 2;
    /** Each channel above 0 reads this much higher than the one before. */
    private static final double GAIN_PER_CHANNEL = 0.01;

    private static final int OTHER_PROBE = 1;
    private static final int DRIFTED = 2;
    private static final int BELOW_RANGE = 4;
    private static final String SETTINGS =
            "COM,[01]|SCS,([0-3]|[45],[0-9.]+)|FSC,[0-4]|MDS,[0157]|MMS,[01]|FMS,[01]|MCH,[0-9]{1,2}|LUS,[01]";
    private static final Map<String, String> AT_POWER_ON =
            Map.of("SCS", "3", "MDS", "0", "MCH", "0", "MMS", "1", "FMS", "1");

    private final Cable cable;
    private final Sight sight;
    private final String serial;
    private final LineBuffer input = new LineBuffer();
    private final Map<String, String> settings = new HashMap<>(AT_POWER_ON);
    private @Nullable Long zeroedAt;
    private boolean otherProbe;
    private String flicker = "works";

    Ca410Device(Cable cable, Sight sight, String serial) {
        this.cable = cable;
        this.sight = sight;
        this.serial = serial;
    }

    @Override
    public void receive(int value) {
        input.add(value, this::execute);
    }

    /** The unit of luminance stays set. */
    @Override
    public void powerCycle() {
        input.clear();
        settings.putAll(AT_POWER_ON);
        zeroedAt = null;
    }

    @Override
    public boolean configure(String setting, String value) {
        if (setting.equals("channel") && value.matches("[0-9]{1,2}")) {
            settings.put("MCH", value);
        } else if (setting.equals("calibrated-with") && value.matches("this-probe|other-probe")) {
            otherProbe = value.equals("other-probe");
        } else if (setting.equals("flicker") && value.matches("works|no-value|absent")) {
            flicker = value;
        } else {
            return false;
        }
        return true;
    }

    private void execute(String command) {
        if (command.matches("MES,[12]") && zeroedAt != null) {
            measure(command.endsWith("2"));
        } else {
            cable.reply(answer(command) + "\r");
        }
    }

    private String answer(String command) {
        if (command.matches(SETTINGS)) {
            settings.put(command.substring(0, 3), command.substring(4));
            return OK;
        }
        return switch (command) {
            case "ZRC" -> zero();
            case "IDO,0,1" -> OK + ",CA-410,00830,CA-P427         ,Ver.1.10.0000," + serial + ",";
            case "STR,23" -> OK + "," + (zeroedAt == null ? 0 : drift() >= DRIFT_TO_WARN ? 1 : 2);
            case "STR,1" -> OK + "," + setting("SCS").charAt(0);
            case "STR,3" -> OK + "," + setting("MCH");
            case "STR,6" -> OK + "," + setting("LUS");
            case "STR,28" ->
                OK + "," + (setting("SCS").startsWith("4,") ? setting("SCS").substring(2) : "60.00");
            default -> REFUSED;
        };
    }

    /** The unit (LUS) starts at 0, foot-lamberts, so that a driver must set it. */
    private String setting(String name) {
        return settings.getOrDefault(name, "0");
    }

    private String zero() {
        cable.work(10);
        zeroedAt = cable.clock().nanos();
        return OK;
    }

    private double drift() {
        return zeroedAt == null
                ? 0
                : Math.min(5, KELVIN_PER_HOUR * Durations.seconds(cable.clock().since(zeroedAt)) / 3600);
    }

    private void measure(boolean withXyz) {
        Xyz seen = sight.measure(cable, lv -> lv < 1 ? 1 : 0.1)
                .times(1 + GAIN_PER_CHANNEL * Integer.parseInt(setting("MCH")));
        Xyz light = setting("LUS").equals("1") ? seen : seen.times(1 / CANDELAS_PER_FOOT_LAMBERT);
        Optional<ColourTemperature> temperature = setting("MDS").equals("1") ? light.temperature() : Optional.empty();
        if (seen.lv() > BRIGHTEST || (setting("MDS").equals("1") && temperature.isEmpty())) {
            cable.reply(seen.lv() > BRIGHTEST ? "ER22\r" : "ER24\r");
            return;
        }
        boolean withFlicker = setting("MMS").equals("0") && setting("FMS").equals("0");
        if (withFlicker && flicker.equals("absent")) {
            cable.reply("ER53\r");
            return;
        }
        int warnings = (otherProbe ? OTHER_PROBE : 0)
                + (drift() >= DRIFT_TO_WARN ? DRIFTED : 0)
                + (seen.lv() > 0 && seen.lv() < FLOOR ? BELOW_RANGE : 0);
        String values =
                switch (setting("MDS")) {
                    case "1" ->
                        fields(
                                temperature.orElseThrow().kelvin(),
                                temperature.orElseThrow().duv(),
                                light.lv());
                    case "5" -> fields(light.uPrime(), light.vPrime(), light.lv());
                    case "7" -> fields(light.bigX(), light.lv(), light.bigZ());
                    default -> fields(light.x(), light.y(), light.lv());
                };
        String head = Numbers.print("OK%02d,P1,%s,%s", warnings, setting("MDS"), values);
        String tail = Numbers.print(",%+.2f,%s", drift(), withFlicker ? flickerField(seen) : NO_VALUE)
                + (withXyz ? "," + fields(light.bigX(), light.lv(), light.bigZ()) : "");
        cable.replyReading(head + tail + "\r", head.lastIndexOf(',') + 1);
    }

    private String flickerField(Xyz seen) {
        cable.work(FLICKER_SECONDS);
        boolean universalSync = setting("SCS").equals("3");
        return flicker.equals("no-value") || universalSync || seen.lv() < DIMMEST_FOR_FLICKER
                ? NO_VALUE
                : fields(sight.flicker());
    }

    /** Each is nine characters wide, wherever that leaves the decimal point. */
    private static String fields(double... values) {
        return Arrays.stream(values)
                .mapToObj(value -> Numbers.print("%.8f", value).substring(0, 9))
                .collect(Collectors.joining(","));
    }
}
