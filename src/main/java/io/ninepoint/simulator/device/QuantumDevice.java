package io.ninepoint.simulator.device;

import io.ninepoint.panel.Timing;
import io.ninepoint.simulator.port.Cable;
import io.ninepoint.simulator.port.Device;
import io.ninepoint.simulator.world.Numbers;
import io.ninepoint.simulator.world.Raster;
import io.ninepoint.simulator.world.Rgb;
import io.ninepoint.simulator.world.VideoOutput;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A Quantum Data 882. It echoes what it hears, draws in 8 bits, and loads every format in the limited range of video. */
final class QuantumDevice implements Device {
    private static final String PROMPT = "R:\\>";
    private static final int LONGEST_LINE = 256;
    private static final double FORMAT_SECONDS = 0.5;
    private static final double IMAGE_SECONDS = 0.15;
    private static final List<String> IMAGES = List.of("RASTER", "QUARTBOX", "CHECKBY3");

    /** The black and white codes for DVQM 0, 1 and 2. */
    private static final int[][] RANGES = {{0, 255}, {1, 254}, {16, 235}};

    private final Cable cable;
    private final VideoOutput output;
    private final TimingTable formats;
    private final StringBuilder line = new StringBuilder();
    private final List<Raster.Box> boxes = new ArrayList<>();
    private @Nullable Timing loaded;
    private @Nullable Timing applied;
    private String image = "RASTER";
    private Raster drawn = Raster.BLACK;
    private int[] foreground = {255, 255, 255};
    private int loadedRange;
    private int range;
    private boolean formatChanged;
    private boolean inverse;
    private boolean gateOpen = true;

    /** Stops a line, with the text that the generator prints for it. */
    private static final class Refusal extends Exception {
        private static final long serialVersionUID = 1;

        Refusal(String text) {
            super(text);
        }
    }

    QuantumDevice(Cable cable, VideoOutput output, TimingTable formats) {
        this.cable = cable;
        this.output = output;
        this.formats = formats;
    }

    @Override
    public void receive(int value) {
        if (value == '\r') {
            String text = line.toString();
            line.setLength(0);
            cable.announce("\r\n");
            String data = text.length() > LONGEST_LINE ? "Buffer overflow" : executeLine(text);
            cable.reply((data.isEmpty() ? "" : data + "\r\n\r\n") + PROMPT);
        } else {
            cable.announce(String.valueOf((char) value));
            if (line.length() <= LONGEST_LINE) {
                line.append((char) value);
            }
        }
    }

    @Override
    public void powerCycle() {
        line.setLength(0);
        loaded = null;
        applied = null;
        gateOpen = true;
        output.stop();
        cable.announce(PROMPT);
    }

    private String executeLine(String text) {
        List<String> answers = new ArrayList<>();
        try {
            for (String command : text.toUpperCase(Locale.ROOT).split(";", -1)) {
                String[] parts = command.strip().split(" +", 2);
                String argument = parts.length == 2 ? parts[1] : "";
                if (parts[0].endsWith("?")) {
                    answers.add(query(parts[0], argument));
                } else {
                    execute(parts[0], argument);
                    refresh();
                }
            }
            return String.join(";", answers);
        } catch (Refusal refusal) {
            return String.valueOf(refusal.getMessage());
        }
    }

    private String query(String header, String argument) throws Refusal {
        return switch (header) {
            case "HRES?" -> Integer.toString(loaded == null ? 640 : loaded.width());
            case "VRES?" -> Integer.toString(loaded == null ? 480 : loaded.height());
            case "FRGB?" -> foreground[0] + " " + foreground[1] + " " + foreground[2];
            case "OUTG?" -> gateOpen ? "1" : "0";
            case "IMGL?" -> IMAGES.contains(argument) || isStored(argument) ? "1" : "0";
            default -> throw new Refusal("Command invalid");
        };
    }

    private void execute(String header, String argument) throws Refusal {
        switch (header) {
            case "", "*WAI" -> {}
            case "FMTL" -> load(argument);
            case "FMTU" -> applyFormat();
            case "IMGL" -> image = isStored(argument) ? argument : checked(argument, String.join("|", IMAGES));
            case "IMGU" -> draw();
            case "ALLU" -> {
                applyFormat();
                draw();
            }
            case "RECT" -> addBox(checked(argument, "FOREGROUND( [0-9]{1,5}){4} DITHER100"));
            case "FRGB" -> recolour(argument);
            case "IVER" -> inverse = checked(argument, "[01]").equals("1");
            case "OUTG" -> gateOpen = checked(argument, "[01]").equals("1");
            case "DVQM" -> loadedRange = Integer.parseInt(checked(argument, "[012]"));
            case "NBPC" -> checked(argument, "8|10|12");
            case "DVST" -> checked(argument, "10");
            default -> throw new Refusal("Command invalid");
        }
    }

    /** No source gives the numbers of errors, but that those of formats are in the 2000s. */
    private static String checked(String argument, String form) throws Refusal {
        if (!argument.matches(form)) {
            throw new Refusal("Execution error: 9000");
        }
        return argument;
    }

    private void load(String name) throws Refusal {
        Timing found = formats.find(name);
        if (found == null) {
            throw new Refusal("Execution error: 2000");
        }
        loaded = found;
        loadedRange = 2;
        formatChanged = true;
    }

    private void applyFormat() {
        range = loadedRange;
        if (formatChanged) {
            formatChanged = false;
            output.stop();
            cable.work(FORMAT_SECONDS);
            applied = loaded;
            foreground = new int[] {255, 255, 255};
        }
    }

    private void draw() {
        cable.work(IMAGE_SECONDS);
        boxes.clear();
        drawn = Raster.BLACK;
        if (applied != null && image.equals("QUARTBOX")) {
            boxes.add(Raster.Box.centred(applied, 0.5));
        } else if (applied != null && image.equals("CHECKBY3")) {
            Raster fiveWhite = Raster.checker(applied.width() / 3.0, applied.height() / 3.0);
            drawn = inverse ? fiveWhite : fiveWhite.map(colour -> colour.between(1, 0));
        } else if (applied != null && isStored(image)) {
            drawn = StoredPatterns.picture(Integer.parseInt(image.substring(4)), applied);
        }
    }

    private static boolean isStored(String name) {
        return name.matches("USER[0-9]{3}") && StoredPatterns.holds(Integer.parseInt(name.substring(4)));
    }

    private void addBox(String argument) throws Refusal {
        int[] values = Numbers.wholeNumbers(argument.replaceAll("^\\w+ | \\w+$", ""), " ");
        if (boxes.size() > 10_000) {
            throw new Refusal("Execution error: 9000");
        }
        boxes.add(new Raster.Box(values[2], values[3], values[0], values[1]));
    }

    private void recolour(String argument) throws Refusal {
        String code = "(25[0-5]|2[0-4][0-9]|1?[0-9]{1,2})";
        int[] values = Numbers.wholeNumbers(checked(argument, code + "( " + code + " " + code + ")?"), " ");
        foreground = values.length == 3 ? values : new int[] {values[0], values[0], values[0]};
    }

    private void refresh() {
        if (applied == null || !gateOpen) {
            output.stop();
            return;
        }
        int[] codes = RANGES[range];
        Raster picture = drawn.under(boxes, Rgb.of(foreground[0], foreground[1], foreground[2], 8))
                .map(colour ->
                        colour.between(codes[0] / 255.0, codes[1] / 255.0).atDepth(8));
        if (output.timing() == null) {
            output.start(applied, picture);
        } else {
            output.show(picture);
        }
    }
}
