package io.ninepoint.simulator.device;

import static java.util.Objects.requireNonNullElse;

import io.ninepoint.simulator.port.Cable;
import io.ninepoint.simulator.port.Device;
import io.ninepoint.simulator.port.LinkFault;
import io.ninepoint.simulator.world.Numbers;
import io.ninepoint.simulator.world.Setting;
import io.ninepoint.simulator.world.SupplyChannel;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A three-channel SCPI supply. A setting gets no reply. Nor does an invalid command, which adds to the error queue. */
final class ScpiDevice implements Device {
    private static final int QUEUE = 20;
    private static final Pattern COMMAND = Pattern.compile(":?(?:SOUR(?:CE)?([1-3])?:)?(\\S*)\\s*(.*)", Pattern.DOTALL);
    private static final Pattern RIGOL_CHANNEL = Pattern.compile("^CH([1-3])\\s*(?:,|$)");
    private static final Pattern LISTED_CHANNEL = Pattern.compile("(?:^|,)\\s*\\(@([1-3])\\)$");
    private static final Pattern LONG_FORM =
            Pattern.compile("(VOLT)AGE|(CURR)ENT|(OUTP)UT|(MEAS)URE|(SYST)EM|(ERR)OR|(INST)RUMENT|(APPL)Y|(NSEL)ECT");
    private static final Pattern DEFAULT_NODE = Pattern.compile(":(STATE?|DC)(?=\\??$)");
    private static final String UNDEFINED = "-113,\"Undefined header; keyword cannot be found\"";
    private static final String BAD_PARAMETER = "-220,\"Parameter error\"";

    private final Cable cable;
    private final ScpiModel model;
    private final boolean rigol;
    private final Object lock = new Object();
    private final OutputWatchdog watchdog;
    private final List<SupplyChannel> channels;
    private final String serial;
    private final Random noise;
    private final LineBuffer input = new LineBuffer();
    private final Deque<String> errors = new ArrayDeque<>();
    private final List<String> answers = new ArrayList<>();
    private int selected;
    private boolean measured;

    ScpiDevice(Cable cable, ScpiModel model, List<SupplyChannel> channels, String serial) {
        this.cable = cable;
        this.channels = channels;
        this.serial = serial;
        this.model = model;
        rigol = model.isRigol();
        watchdog = new OutputWatchdog(lock, channels);
        noise = new Random(Numbers.seed(serial));
        keepLimitsInRange();
    }

    @Override
    public void receive(int value) {
        synchronized (lock) {
            input.add(value, this::executeLine);
        }
    }

    @Override
    public void powerCycle() {
        synchronized (lock) {
            input.clear();
            errors.clear();
            reset();
        }
    }

    @Override
    public void shutDown() {
        watchdog.shutDown();
    }

    @Override
    public void hostFellSilent() {
        synchronized (lock) {
            watchdog.expireNow();
        }
    }

    private void reset() {
        selected = 0;
        watchdog.reset();
        channels.forEach(SupplyChannel::reset);
        keepLimitsInRange();
    }

    private void keepLimitsInRange() {
        for (SupplyChannel channel : channels) {
            if (channel.setting().limit() > rangeOf(channel).amps()) {
                channel.set(0, rangeOf(channel).amps());
            }
        }
    }

    private ScpiModel.Range rangeOf(SupplyChannel channel) {
        return model.range(channels.indexOf(channel));
    }

    private void executeLine(String line) {
        answers.clear();
        measured = false;
        Arrays.stream(line.toUpperCase(Locale.ROOT).split(";"))
                .map(String::strip)
                .forEach(this::execute);
        watchdog.feed();
        String reply = String.join(";", answers) + "\n";
        if (measured) {
            cable.replyReading(reply, reply.startsWith("+") ? 1 : 0);
        } else if (!answers.isEmpty()) {
            cable.reply(reply);
        }
    }

    private void execute(String text) {
        cable.work(0.002);
        Matcher command = COMMAND.matcher(text);
        if (!command.matches()) {
            fail(UNDEFINED);
            return;
        }
        String header = shortForm(command.group(2));
        Matcher named = (rigol ? RIGOL_CHANNEL : LISTED_CHANNEL).matcher(command.group(3));
        String number = named.find() ? named.group(1) : command.group(1);
        int channel = number == null ? selected : Integer.parseInt(number) - 1;
        String argument = named.replaceFirst("").strip();
        if (model.hasWatchdog() && header.startsWith("OUTP:PROT:")) {
            protect(header, number == null ? channels : List.of(channels.get(channel)), argument);
        } else if (!header.endsWith("?")) {
            set(header, channel, argument);
        } else if (rigol && header.equals("APPL?")) {
            applied(channel, argument);
        } else if (argument.isEmpty()) {
            query(header, channels.get(channel));
        } else {
            fail(BAD_PARAMETER);
        }
    }

    private static String shortForm(String header) {
        return DEFAULT_NODE
                .matcher(LONG_FORM.matcher(header).replaceAll("$1$2$3$4$5$6$7$8$9"))
                .replaceAll("");
    }

    private void set(String header, int index, String argument) {
        SupplyChannel channel = channels.get(index);
        switch (header) {
            case "*CLS" -> errors.clear();
            case "*RST" -> reset();
            case "SYST:REM", "SYST:LOC" -> {}
            case "INST:NSEL" -> require(argument.matches("[1-3]"), () -> selected = Integer.parseInt(argument) - 1);
            case "VOLT" ->
                apply(channel, Numbers.parse(argument), channel.setting().limit());
            case "CURR" -> apply(channel, channel.setting().volts(), Numbers.parse(argument));
            case "OUTP" -> require(argument.matches("ON|OFF|[01]"), () -> channel.turn(argument.matches("ON|1")));
            default -> {
                if (rigol && header.equals("APPL")) {
                    String[] values = argument.split(",", 2);
                    selected = index;
                    apply(
                            channel,
                            Numbers.parse(values[0]),
                            values.length == 2
                                    ? Numbers.parse(values[1])
                                    : channel.setting().limit());
                } else {
                    fail(UNDEFINED);
                }
            }
        }
    }

    private void protect(String header, List<SupplyChannel> named, String argument) {
        switch (header) {
            case "OUTP:PROT:CLE" -> require(argument.isEmpty(), () -> named.forEach(each -> each.latch(false)));
            case "OUTP:PROT:WDOG" ->
                require(argument.matches("ON|OFF|[01]"), () -> watchdog.arm(argument.matches("ON|1")));
            case "OUTP:PROT:WDOG:DEL" -> {
                double seconds = Numbers.parse(argument);
                require(Numbers.inRange(seconds, 1, 3600), () -> watchdog.delay(Math.round(seconds)));
            }
            default -> fail(UNDEFINED);
        }
    }

    private void apply(SupplyChannel channel, double volts, double amps) {
        require(
                Numbers.inRange(volts, 0, rangeOf(channel).volts())
                        && Numbers.inRange(amps, 0, rangeOf(channel).amps()),
                () -> channel.set(volts, amps));
    }

    private void query(String header, SupplyChannel channel) {
        boolean on = channel.setting().on();
        switch (header) {
            case "*IDN?" -> answers.add(model.identity(serial));
            case "*OPC?" -> answers.add("1");
            case "SYST:ERR?" -> answers.add(requireNonNullElse(errors.poll(), (rigol ? "" : "+") + "0,\"No error\""));
            case "INST:NSEL?" -> answers.add(Integer.toString(selected + 1));
            case "VOLT?" -> answers.add(number(channel.setting().volts(), 3));
            case "CURR?" -> answers.add(number(channel.setting().limit(), 4));
            case "OUTP?" -> answers.add(rigol ? (on ? "ON" : "OFF") : (on ? "1" : "0"));
            case "MEAS:VOLT?" -> measure(channel::flow, flow -> number(flow.volts(), 3));
            case "MEAS:CURR?" -> measure(channel::measureCurrent, flow -> number(flow.amps(), 4));
            default -> {
                if (rigol && header.equals("MEAS:ALL?")) {
                    measure(
                            channel::measureCurrent,
                            flow -> Numbers.print(
                                    "%.3f,%.4f,%.3f", flow.volts(), flow.amps(), flow.volts() * flow.amps()));
                } else if (rigol && header.equals("OUTP:MODE?")) {
                    answers.add(channel.flow().limited() ? "CC" : "CV");
                } else if (model.hasWatchdog() && header.equals("STAT:QUES:COND?")) {
                    answers.add(channel.isLatched() ? "+2048" : "+0");
                } else {
                    fail(UNDEFINED);
                }
            }
        }
    }

    private void applied(int index, String which) {
        String volts = number(channels.get(index).setting().volts(), 3);
        String amps = number(channels.get(index).setting().limit(), model == ScpiModel.DP832 ? 3 : 4);
        switch (which) {
            case "" -> answers.add("CH" + (index + 1) + model.range(index).label() + "," + volts + "," + amps);
            case "VOLT" -> answers.add(volts);
            case "CURR" -> answers.add(amps);
            default -> fail(BAD_PARAMETER);
        }
    }

    private void measure(Supplier<Setting.Flow> meter, Function<Setting.Flow, String> print) {
        cable.work(0.02);
        Setting.Flow flow = meter.get();
        double scale = cable.strikes(LinkFault.ZERO_READING) ? 0 : 1 + noise.nextDouble(-0.0005, 0.0005);
        answers.add(print.apply(new Setting.Flow(flow.volts() * scale, flow.amps() * scale, flow.limited())));
        measured = true;
    }

    private String number(double value, int decimals) {
        return Numbers.print(rigol ? "%." + decimals + "f" : "%+.8E", value);
    }

    private void require(boolean valid, Runnable action) {
        if (valid) {
            action.run();
        } else {
            fail(BAD_PARAMETER);
        }
    }

    private void fail(String error) {
        if (errors.size() < QUEUE) {
            errors.add(error);
        } else {
            errors.removeLast();
            errors.add("-350,\"Queue overflow\"");
        }
    }
}
