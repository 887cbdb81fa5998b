package io.ninepoint.simulator.device;

import io.ninepoint.panel.Timing;
import io.ninepoint.simulator.port.Cable;
import io.ninepoint.simulator.port.Device;
import io.ninepoint.simulator.world.Numbers;
import io.ninepoint.simulator.world.Raster;
import io.ninepoint.simulator.world.Rgb;
import io.ninepoint.simulator.world.VideoOutput;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A Murideo SEVEN-G. It answers reads only, and ignores what it does not understand. Its link starts 8 bits deep. */
final class MurideoDevice implements Device {
    private static final int HEADER = 0xAA;
    private static final int KEYWORD_AT = 7;
    private static final int DATA_AT = 9;
    private static final int READ = 0x8000;
    private static final int TIMING = 0x61;
    private static final int PATTERN = 0x62;
    private static final int COLOUR_SPACE = 0x63;
    private static final int DEPTH = 0x64;
    private static final int DYNAMIC_RANGE = 0x6F;
    private static final int PATCH = 0x8C;
    private static final int GREY_WINDOW = 0x78FB;
    private static final int PATCH_BYTES = 15;
    private static final int BLACK_PATTERN = 10;
    private static final int LIMITED_RGB = 1;
    private static final Map<Integer, Integer> AT_POWER_ON =
            Map.of(TIMING, 20, PATTERN, BLACK_PATTERN, COLOUR_SPACE, 0, DEPTH, 0, DYNAMIC_RANGE, 0);

    private final Cable cable;
    private final VideoOutput output;
    private final TimingTable timings;
    private final ByteArrayOutputStream heard = new ByteArrayOutputStream();
    private final Map<Integer, Integer> settings = new HashMap<>(AT_POWER_ON);
    private final byte[] lastPatch = new byte[PATCH_BYTES];
    private Function<Timing, Raster> picture = timing -> Raster.BLACK;
    private boolean limitedTo600Mhz;

    MurideoDevice(Cable cable, VideoOutput output, TimingTable timings) {
        this.cable = cable;
        this.output = output;
        this.timings = timings;
    }

    /** Bytes that cannot begin a valid frame are dropped one by one, so a broken frame does not swallow the next. */
    @Override
    public void receive(int value) {
        heard.write(value);
        for (byte[] bytes = heard.toByteArray(); bytes.length > 3; bytes = heard.toByteArray()) {
            int length = bytes[3] + 5;
            boolean begins = (bytes[0] & 0xFF) == HEADER
                    && bytes[1] == 0
                    && bytes[2] == 0
                    && length > DATA_AT
                    && length <= DATA_AT + PATCH_BYTES + 1;
            if (begins && bytes.length < length) {
                return;
            }
            int used = begins && sum(bytes, length) == 0 ? length : 1;
            heard.reset();
            heard.write(bytes, used, bytes.length - used);
            if (used > 1) {
                ByteBuffer frame = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
                execute(
                        frame.getChar(KEYWORD_AT),
                        frame.slice(DATA_AT, length - DATA_AT - 1).order(ByteOrder.LITTLE_ENDIAN));
            }
        }
    }

    @Override
    public void powerCycle() {
        heard.reset();
        settings.putAll(AT_POWER_ON);
        Arrays.fill(lastPatch, (byte) 0);
        picture = timing -> Raster.BLACK;
        output.stop();
    }

    @Override
    public boolean configure(String setting, String value) {
        boolean known = setting.equals("link") && value.matches("hdmi-2[.]0|unlimited");
        limitedTo600Mhz = known ? !value.equals("unlimited") : limitedTo600Mhz;
        return known;
    }

    private void execute(int keyword, ByteBuffer data) {
        if (keyword >= READ) {
            read(keyword);
            return;
        }
        // Nothing acknowledges a setting, so its effect must not wait on the clock: the host's pause covers the work.
        cable.countBusy(0.05);
        int size = data.limit();
        Timing timing = keyword == TIMING && size == 1 ? timings.find(Integer.toString(data.get(0) & 0xFF)) : null;
        if (timing != null) {
            settings.put(TIMING, data.get(0) & 0xFF);
            output.start(timing, Raster.BLACK);
        } else if (keyword == PATTERN && size == 2) {
            settings.put(PATTERN, (int) data.getChar(0));
            picture = stored(data.getChar(0));
        } else if (keyword == PATCH && size == PATCH_BYTES) {
            patch(data);
        } else if (keyword == GREY_WINDOW && size == 2) {
            int level = data.get(0) & 0xFF;
            picture = window(Rgb.of(level, level, level, 8), Rgb.BLACK, data.get(1));
        } else if (keyword != TIMING && size == 1 && Numbers.inRange(data.get(0), 0, keyword == COLOUR_SPACE ? 4 : 2)) {
            settings.replace(keyword, (int) data.get(0));
        }
        refresh();
    }

    private void patch(ByteBuffer data) {
        int bits = 8 + 2 * data.get(13);
        int highest = IntStream.range(0, 6).map(i -> data.getChar(2 * i)).max().orElseThrow();
        if (Numbers.inRange(bits, 8, 12) && highest < 1 << bits) {
            data.get(0, lastPatch);
            picture = window(
                    Rgb.of(data.getChar(0), data.getChar(2), data.getChar(4), bits),
                    Rgb.of(data.getChar(6), data.getChar(8), data.getChar(10), bits),
                    data.get(12));
        }
    }

    private static Function<Timing, Raster> window(Rgb colour, Rgb background, int percentOfArea) {
        return timing -> Raster.of(background)
                .under(List.of(Raster.Box.centred(timing, Math.sqrt(percentOfArea / 100.0))), colour);
    }

    private static Function<Timing, Raster> stored(int pattern) {
        return timing -> switch (pattern) {
            case 4 -> Raster.of(new Rgb(1, 0, 0));
            case 5 -> Raster.of(new Rgb(0, 1, 0));
            case 6 -> Raster.of(new Rgb(0, 0, 1));
            case BLACK_PATTERN -> Raster.BLACK;
            case 11 -> Raster.of(Rgb.WHITE);
            case 26 -> window(Rgb.WHITE, Rgb.BLACK, 10).apply(timing);
            case 153, 162 -> Raster.checker(timing.width() / 8.0, timing.height() / 8.0);
            case 164, 165 -> Raster.checker(timing.width() / 5.0, timing.height() / 4.0);
            case 277, 278, 279, 280, 281 -> Raster.checker(pattern - 276, pattern - 276);
            default ->
                StoredPatterns.holds(pattern) ? StoredPatterns.picture(pattern, timing) : Raster.colourBars(timing);
        };
    }

    private void refresh() {
        Timing timing = output.timing();
        if (timing != null) {
            int bits = 8 + 2 * settings.getOrDefault(DEPTH, 0);
            boolean limited = settings.getOrDefault(COLOUR_SPACE, 0) >= LIMITED_RGB;
            // 2160 lines at 60 Hz fill 594 of the 600 MHz at 8 bits. Every setting still reads back as it was sent.
            boolean lost = limitedTo600Mhz && bits > 8 && timing.height() >= 2160 && timing.hertz() >= 50;
            output.show((lost ? Raster.BLACK : picture.apply(timing))
                    .map(colour -> (limited ? colour.between(16 / 255.0, 235 / 255.0) : colour).atDepth(bits)));
        }
    }

    private void read(int keyword) {
        Integer value = settings.get(keyword - READ);
        if (keyword - READ == PATCH) {
            answer(keyword, lastPatch);
        } else if (value != null) {
            byte[] lowFirst = {value.byteValue(), (byte) (value >> 8)};
            answer(keyword, Arrays.copyOf(lowFirst, keyword - READ == PATTERN ? 2 : 1));
        }
    }

    private void answer(int keyword, byte[] data) {
        ByteBuffer reply = ByteBuffer.allocate(DATA_AT + data.length + 1).order(ByteOrder.LITTLE_ENDIAN);
        reply.put(0, (byte) (HEADER + 1))
                .put(3, (byte) (5 + data.length))
                .putChar(KEYWORD_AT, (char) keyword)
                .put(DATA_AT, data);
        reply.put(DATA_AT + data.length, (byte) -sum(reply.array(), DATA_AT + data.length));
        cable.reply(reply.array());
    }

    private static int sum(byte[] bytes, int length) {
        return IntStream.range(0, length).map(i -> bytes[i]).sum() & 0xFF;
    }
}
