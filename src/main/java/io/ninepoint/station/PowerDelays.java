package io.ninepoint.station;

/**
 * The delays of a power-up as they were measured, in ms.
 *
 * @param logicToSignal from the supply's confirmation, so the true delay is at least this
 * @param logicToSignalAtMost from the command to the supply
 */
public record PowerDelays(double logicToSignal, double logicToSignalAtMost, double signalToBacklight) {}
