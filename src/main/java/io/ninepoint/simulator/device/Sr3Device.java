package io.ninepoint.simulator.device;

import io.ninepoint.simulator.port.Cable;
import io.ninepoint.simulator.port.Device;
import io.ninepoint.simulator.world.Numbers;
import io.ninepoint.simulator.world.Sight;
import io.ninepoint.simulator.world.Xyz;
import java.util.List;

/** A Topcon SR-UL1R. Where the manual is silent it is strict: in local mode it takes only RM and LM. */
final class Sr3Device implements Device {
    private static final String OK = "OK\r\n";
    private static final String END = "END\r\n";
    private static final List<String> FIELDS = List.of("2", "1", "0.2", "0.1");
    private static final double[] BRIGHTEST = {3000, 9000, 70_000, 300_000};
    private static final double LUMENS_PER_WATT = 297;

    private final Cable cable;
    private final Sight sight;
    private final String serial;
    private final LineBuffer input = new LineBuffer();
    private boolean remote;
    private boolean spectrum = true;
    private int field;
    private String speed = "0";
    private double factor = 1;

    Sr3Device(Cable cable, Sight sight, String serial) {
        this.cable = cable;
        this.sight = sight;
        this.serial = serial;
    }

    @Override
    public void receive(int value) {
        input.add(value, this::execute);
    }

    @Override
    public void powerCycle() {
        input.clear();
        remote = false;
        spectrum = true;
    }

    @Override
    public boolean configure(String setting, String value) {
        if (setting.equals("speed") && value.matches("[0-3]")) {
            speed = value;
        } else if (setting.equals("xyz-factor") && value.matches("[0-9]([.][0-9]{1,4})?")) {
            factor = Double.parseDouble(value);
        } else {
            return false;
        }
        return true;
    }

    private void execute(String command) {
        if (command.equals("RM") || command.equals("LM")) {
            remote = command.equals("RM");
            cable.reply(OK);
        } else if (remote && command.matches("(D[01] )?ST|SF")) {
            spectrum = command.startsWith("D") ? command.startsWith("D0") : spectrum;
            measure(command.equals("SF"));
        } else {
            cable.reply(remote ? answer(command) : "NO\r\n");
        }
    }

    private String answer(String command) {
        switch (command) {
            case "D0", "D1" -> spectrum = command.equals("D0");
            case "FLD1", "FLD2", "FLD3", "FLD4" -> field = command.charAt(3) - '1';
            case "NS", "HS" -> speed = command.equals("NS") ? "0" : "1";
            case "HSR" -> {
                return speed + "\r\n";
            }
            case "KXR", "KYR", "KZR" -> {
                return OK + Numbers.print("%.3E\r\n", factor) + END;
            }
            case "WHO", "SRL", "VER" -> {
                return OK + (command.equals("WHO") ? "SR-UL1R" : command.equals("SRL") ? serial : "1.00") + "\r\n"
                        + END;
            }
            default -> {
                return command.matches("A0|A3|A[12] [0-9.]+|CXL") ? OK : "NO\r\n";
            }
        }
        return OK;
    }

    private void measure(boolean announceTime) {
        cable.announce(OK);
        Xyz light = sight.measure(cable, lv -> 0.8 + 2 * integrationMillis(lv) / 1000.0)
                .times(factor);
        if (light.lv() > BRIGHTEST[field]) {
            cable.reply("E001\r\n" + END);
            return;
        }
        int millis = integrationMillis(light.lv());
        String head = (announceTime ? millis + "\r\n" : "")
                + Numbers.print("%s\r\n%d\r\n%.3E\r\n", FIELDS.get(field), millis, light.lv() / LUMENS_PER_WATT);
        cable.replyReading(
                head + TopconLines.of(light, 4) + (spectrum ? spectrumLines(light) : "") + END, head.length());
    }

    private static int integrationMillis(double lv) {
        return (int) Math.max(20, Math.min(4000, 30_000 / lv));
    }

    /** Three bands of a plausible size. They are not fitted to give back X, Y and Z. */
    private static String spectrumLines(Xyz light) {
        StringBuilder lines = new StringBuilder();
        for (int nm = 380; nm <= 780; nm++) {
            double radiance = band(nm, 450, 12) * light.bigZ() / 1.7
                    + band(nm, 540, 30) * light.lv() * 0.7
                    + band(nm, 615, 25) * light.bigX() * 0.7;
            lines.append(Numbers.print("%d %.6E\r\n", nm, radiance / 683 + 1e-12));
        }
        return lines.toString();
    }

    private static double band(int nm, double peak, double width) {
        return Math.exp(-Math.pow((nm - peak) / width, 2) / 2) / (width * Math.sqrt(2 * Math.PI));
    }
}
