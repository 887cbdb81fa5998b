package io.ninepoint.simulator.world;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The air in a chamber, as it really is. It follows its set points with a lag, and the panels follow it with theirs. */
public final class SimulatedChamber {
    public static final double COLDEST = -70;
    public static final double HOTTEST = 180;

    private static final double ROOM_DEW_POINT = 10.5;
    private static final double FINEST_STEP = 2;

    /** The cooling coil is this much colder than the air, and takes out any moisture above that dew point. */
    private static final double COIL_KELVIN = 10;

    private final World world;
    private final double kelvinPerSecond;
    private final double lagSeconds;
    private final List<SimulatedSlot> slots = new ArrayList<>();
    private long updated;
    private long disturbed;
    private double air = World.ROOM_CELSIUS;
    private double dewPoint = ROOM_DEW_POINT;
    private double setTemperature = World.ROOM_CELSIUS;
    private @Nullable Double setHumidity;
    private boolean running;
    private boolean alarm;
    private boolean doorOpen;
    private boolean condensed;

    public SimulatedChamber(World world, boolean shock) {
        this.world = world;
        kelvinPerSecond = shock ? 1 : 0.05;
        lagSeconds = shock ? 15 : 120;
        updated = world.now();
        disturbed = updated;
    }

    public void enclose(SimulatedSlot slot) {
        slots.add(slot);
    }

    /** In °C. */
    public double temperature() {
        return current(() -> air);
    }

    /** Relative, in %. */
    public double humidity() {
        return current(() -> 100 * Math.exp(magnus(dewPoint) - magnus(air)));
    }

    public double setTemperature() {
        return current(() -> setTemperature);
    }

    /** Whether it has been told to control. An alarm stops it from doing so until the alarm is cleared. */
    public boolean running() {
        return current(() -> running);
    }

    public boolean inAlarm() {
        return current(() -> alarm);
    }

    /** Whether a panel in it has ever been colder than the air's dew point. */
    public boolean condensed() {
        return current(() -> condensed);
    }

    public void alarm(boolean on) {
        change(() -> alarm = on);
    }

    /** An open door lets the room's air in, and raises no alarm. */
    public void door(boolean open) {
        change(() -> doorOpen = open);
    }

    public void control(boolean run, double temperature, @Nullable Double humidity) {
        change(() -> {
            running = run;
            setTemperature = temperature;
            setHumidity = humidity;
        });
    }

    private <T> T current(Supplier<T> value) {
        return world.read(() -> {
            catchUp();
            return value.get();
        });
    }

    private void change(Runnable change) {
        world.change(() -> {
            catchUp();
            change.run();
            disturb();
        });
    }

    void disturb() {
        disturbed = updated;
    }

    /** Steps grow as the last change recedes, so 500 steady hours cost little more than the ramp. */
    void catchUp() {
        for (long now = world.now(); updated < now; ) {
            long step = Math.min(now - updated, Math.max((long) (FINEST_STEP * 1e9), (updated - disturbed) / 100));
            updated += step;
            step(step / 1e9);
            for (SimulatedSlot slot : slots) {
                slot.advance(updated, air);
                Specimen unit = slot.unit();
                condensed |= unit != null && unit.celsius() < dewPoint - 0.01;
            }
        }
    }

    private void step(double seconds) {
        if (doorOpen) {
            air = Numbers.follow(air, World.ROOM_CELSIUS, seconds, 120);
            dewPoint = Numbers.follow(dewPoint, ROOM_DEW_POINT, seconds, 30);
        } else if (running && !alarm) {
            double wanted = Numbers.follow(air, setTemperature, seconds, lagSeconds) - air;
            air += Math.copySign(Math.min(Math.abs(wanted), kelvinPerSecond * seconds), wanted);
            dewPoint = controlledDewPoint(seconds);
        } else {
            air = Numbers.follow(air, World.ROOM_CELSIUS, seconds, 3600);
            dewPoint = Numbers.follow(dewPoint, ROOM_DEW_POINT, seconds, 7200);
        }
        dewPoint = Math.min(dewPoint, air);
    }

    private double controlledDewPoint(double seconds) {
        if (setHumidity != null) {
            double wanted = magnus(air) + Math.log(Math.max(1, setHumidity) / 100);
            return Numbers.follow(dewPoint, 243.12 * wanted / (17.62 - wanted), seconds, 150);
        }
        double dry = Math.min(ROOM_DEW_POINT, air - COIL_KELVIN);
        return Numbers.follow(dewPoint, dry, seconds, dewPoint > dry ? lagSeconds / 2 : 7200);
    }

    /** The logarithm of the saturation pressure over water, but for a constant (Magnus, with the WMO's coefficients). */
    private static double magnus(double celsius) {
        return 17.62 * celsius / (243.12 + celsius);
    }
}
