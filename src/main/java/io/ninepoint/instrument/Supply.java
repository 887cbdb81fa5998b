package io.ninepoint.instrument;

/** A bench supply. Channels count from 1, and every setting is read back before the call returns. */
public interface Supply extends Instrument {
    record Output(double volts, double amps) {}

    void set(int channel, double volts, double amps);

    void switchOn(int channel);

    void switchOff(int channel);

    boolean isOn(int channel);

    Output measure(int channel);
}
