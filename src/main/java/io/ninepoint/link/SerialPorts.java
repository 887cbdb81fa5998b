package io.ninepoint.link;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The machine's serial ports. */
public final class SerialPorts {
    private static final String DEVICES = "tty(USB|ACM|AMA|XRUSB|S)[0-9]+|rfcomm[0-9]+|cu[.].+";

    /**
     * @param name what to write in a station file
     * @param device what the system calls it until the next restart or replug
     * @param stable whether the name stays the same after a restart or replug
     */
    public record Port(String name, String device, boolean stable) {}

    private SerialPorts() {}

    /** Each port once, by its adapter's own name if it has one, else by its socket's, else by the system's. Opens none. */
    public static List<Port> list() {
        if (System.getProperty("os.name").startsWith("Windows")) {
            return Stream.of(jssc.SerialPortList.getPortNames())
                    .map(name -> new Port(name, name, false))
                    .toList();
        }
        return list(Path.of("/dev"), Path.of("/sys/class/tty"));
    }

    static List<Port> list(Path dev, Path classes) {
        Map<String, Port> byDevice = new LinkedHashMap<>();
        for (String folder : List.of("serial/by-id", "serial/by-path")) {
            entries(dev.resolve(folder)).forEach(link -> add(byDevice, link, true));
        }
        for (Path device : entries(dev)) {
            String name = device.getFileName().toString();
            if (name.matches(DEVICES) && !isPlaceholder(classes.resolve(name))) {
                add(byDevice, device, name.matches("tty(S|AMA)[0-9]+"));
            }
        }
        return List.copyOf(byDevice.values());
    }

    private static void add(Map<String, Port> byDevice, Path name, boolean stable) {
        try {
            String device = name.toRealPath().toString();
            byDevice.putIfAbsent(device, new Port(name.toString(), device, stable));
        } catch (IOException e) {
            // It was unplugged a moment ago.
        }
    }

    /** Linux makes ttyS names whether or not there is a chip behind them; those without have type 0. */
    private static boolean isPlaceholder(Path description) {
        try {
            return Files.readString(description.resolve("type")).strip().equals("0");
        } catch (IOException e) {
            return false;
        }
    }

    private static List<Path> entries(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().toList();
        } catch (IOException e) {
            return List.of();
        }
    }
}
