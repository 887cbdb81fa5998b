package io.ninepoint.station;

import io.ninepoint.input.BadInput;
import io.ninepoint.input.Document;
import io.ninepoint.input.Words;
import io.ninepoint.instrument.InstrumentSettings;
import io.ninepoint.link.EquipmentFault;
import io.ninepoint.optics.View;
import io.ninepoint.text.Text;
import io.ninepoint.time.Clock;
import io.ninepoint.time.SystemClock;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** The hands of a simulated operator: it puts a panel in a slot, and aims a meter that has no stage. */
public final class SimulatorControl {
    private static final int TIMEOUT_MILLIS = 5000;

    private final InetSocketAddress address;

    SimulatorControl(String url) {
        int port = Integer.parseInt(url.substring(url.lastIndexOf(':') + 1));
        address = new InetSocketAddress(InetAddress.getLoopbackAddress(), Math.min(port, 65535));
    }

    /** The clock for a station. It runs fast only if a simulator says that it serves every one of the ports. */
    public static Clock clockFor(Document<StationFile> document) {
        StationFile file = document.value();
        if (file.simulator() == null) {
            return SystemClock.REAL;
        }
        List<String> hello = new SimulatorControl(file.simulator()).send("HELLO");
        double speed = Double.parseDouble(hello.get(1));
        for (InstrumentSettings instrument : file.instruments().values()) {
            if (speed != 1 && !hello.contains(instrument.port())) {
                throw new BadInput(List.of(document.problemAt(
                        instrument,
                        "the simulator runs faster than real time, and " + Words.quote(instrument.port())
                                + " is not one of its ports",
                        "Time is never scaled on real instruments."
                                + " Simulate at speed 1, or remove the simulator line")));
            }
        }
        return new SystemClock(speed);
    }

    /** How many times faster the station's time runs. */
    public static double speedOf(StationFile file) {
        return file.simulator() == null
                ? 1
                : Double.parseDouble(
                        new SimulatorControl(file.simulator()).send("HELLO").get(1));
    }

    void load(String slot, String model, String serial) {
        send("LOAD", slot, model, serial);
    }

    void pose(View view) {
        send(
                "POSE",
                Words.plain(view.horizontal()),
                Words.plain(view.vertical()),
                Words.kebab(view.eye().name()));
    }

    void aim(int point) {
        send("AIM", Integer.toString(point));
    }

    private List<String> send(String... fields) {
        try (Socket socket = new Socket()) {
            socket.connect(address, TIMEOUT_MILLIS);
            socket.setSoTimeout(TIMEOUT_MILLIS);
            socket.getOutputStream().write((String.join("\t", fields) + "\n").getBytes(StandardCharsets.UTF_8));
            String reply = new BufferedReader(new InputStreamReader(socket.getInputStream(), StandardCharsets.UTF_8))
                    .readLine();
            if (reply == null || !reply.startsWith("OK")) {
                throw new EquipmentFault(
                        "simulator",
                        EquipmentFault.Kind.REFUSED,
                        Text.literal(String.valueOf(reply).replaceFirst("^ERR\t", "")),
                        Text.of("remedy_simulate_same_panel"));
            }
            return List.of(reply.split("\t"));
        } catch (IOException e) {
            throw new EquipmentFault(
                    "simulator",
                    EquipmentFault.Kind.PORT,
                    Text.of("station_does_not_answer", e.getMessage()),
                    Text.of("remedy_start_simulate_again"));
        }
    }
}
