package io.ninepoint.simulator.device;

import io.ninepoint.simulator.world.Numbers;
import io.ninepoint.simulator.world.Xyz;

/** The ten lines that every Topcon meter prints: luminance, X, Y, Z, x, y, u', v', colour temperature and duv. */
public final class TopconLines {
    private TopconLines() {}

    public static String of(Xyz light, int decimals) {
        return Numbers.print("%.3E\r\n".repeat(4), light.lv(), light.bigX(), light.lv(), light.bigZ())
                + Numbers.print(
                        ("%." + decimals + "f\r\n").repeat(4), light.x(), light.y(), light.uPrime(), light.vPrime())
                + light.temperature()
                        .map(colour -> Numbers.print("%.0f\r\n%.4f\r\n", colour.kelvin(), colour.duv()))
                        .orElse("*****\r\n******\r\n");
    }
}
