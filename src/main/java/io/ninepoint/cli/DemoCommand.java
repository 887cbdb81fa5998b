package io.ninepoint.cli;

import io.ninepoint.demo.DemoLine;
import io.ninepoint.demo.DemoRoute;
import io.ninepoint.demo.DemoTraffic;
import io.ninepoint.store.Home;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "demo",
        description = "Run the server with a simulated line, for this machine only, and print its address.")
final class DemoCommand implements Callable<Integer> {
    private static final String LOOPBACK = "127.0.0.1";

    @Option(
            names = "--home",
            paramLabel = "DIR",
            defaultValue = "${sys:user.home}/.ninepoint-demo",
            description = "The data directory. Use the same one again to resume the same line."
                    + " Default: ${DEFAULT-VALUE}.")
    Path folder;

    @Mixin
    PortOption port;

    @Mixin
    SpeedOption speed;

    @Option(names = "--busy", description = "Start runs automatically to keep the line busy.")
    boolean busy;

    /** The environment's database is a real line's, and is never taken. */
    @Option(
            names = "--database",
            paramLabel = "URL",
            description = "A separate PostgreSQL database for the demo, instead of the embedded database.")
    String database = "";

    @Override
    public Integer call() throws IOException {
        double times = speed.value();
        Serving.checkAddress(LOOPBACK, port.number);
        Home home = new Home(folder);
        try (Closeable ignored = home.occupy();
                DemoLine line = new DemoLine(home, times)) {
            if (busy) {
                DemoRoute.writeInto(home);
            }
            System.setProperty("ninepoint.demo", "true");
            System.setProperty(DemoTraffic.PROPERTY, Boolean.toString(busy));
            System.err.println("A simulated line is starting in " + home.root()
                    + ". Open the address below, choose optical-1, and enter any serial.");
            System.err.println(
                    "A serial that starts with DIM, BLOTCHY, LOWCONTRAST, GAMMA, TINTED or DEAD gives a defective"
                            + " panel. Ctrl-C stops the demo.");
            return Serving.serve(home, DatabaseOption.backendFor(home, database), LOOPBACK, port.number);
        }
    }
}
