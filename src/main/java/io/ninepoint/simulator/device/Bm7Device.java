package io.ninepoint.simulator.device;

import io.ninepoint.simulator.port.Cable;
import io.ninepoint.simulator.port.Device;
import io.ninepoint.simulator.world.Sight;
import io.ninepoint.simulator.world.Xyz;

/** A Topcon BM-7A with its selector at 2°. It tells of light out of range only by a flag in an ordinary reply. */
final class Bm7Device implements Device {
    static final double FLOOR = 0.01;

    private static final double BRIGHTEST = 30_000;
    /** Each correction factor above K0 reads this much higher than the one before. */
    private static final double GAIN_PER_FACTOR = 0.01;

    private static final String OK = "OK\r\n";
    private static final String END = "END\r\n";

    private final Cable cable;
    private final Sight sight;
    private final String serial;
    private final LineBuffer input = new LineBuffer();
    private String response = "TS";
    private int correction;
    private String areaGroup = "FG0";

    Bm7Device(Cable cable, Sight sight, String serial) {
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
        response = "TS";
    }

    @Override
    public boolean configure(String setting, String value) {
        if (setting.equals("correction") && value.matches("K[0-9]")) {
            correction = value.charAt(1) - '0';
        } else if (setting.equals("area-correction") && value.matches("FG([0-9]|10)")) {
            areaGroup = value;
        } else {
            return false;
        }
        return true;
    }

    private void execute(String command) {
        switch (command) {
            case "ST" -> measure();
            case "WHO" -> cable.reply(OK + "BM-7A\r\n" + END);
            case "SRL" -> cable.reply(OK + serial + "\r\n" + END);
            case "VER" -> cable.reply(OK + "1.00\r\n" + END);
            case "TF", "TS" -> {
                response = command;
                cable.reply(OK);
            }
            case "CA" -> {
                cable.work(5);
                cable.reply(OK);
            }
            default -> cable.reply(command.equals("MA") ? OK : "NO\r\n");
        }
    }

    private void measure() {
        cable.announce(OK);
        Xyz light =
                sight.measure(cable, lv -> response.equals("TF") ? 0.5 : 1.5).times(1 + GAIN_PER_FACTOR * correction);
        String flag = light.lv() > BRIGHTEST ? "D2" : light.lv() > 0 && light.lv() < FLOOR ? "D1" : "D0";
        String head = String.join(
                "\r\n",
                flag,
                response,
                "MA",
                "X" + range(light.bigX()),
                "Y" + range(light.lv()),
                "Z" + range(light.bigZ()),
                "UC",
                "F4",
                "K" + correction,
                areaGroup,
                "GK0",
                "");
        cable.replyReading(head + TopconLines.of(light, 3) + END, head.length());
    }

    private static int range(double value) {
        return (int) Math.max(1, Math.min(5, 1 + Math.ceil(Math.log10(value / 3))));
    }
}
