package io.ninepoint.simulator.device;

/** A controller's holding registers. */
interface RegisterMap {
    int BAD_REGISTER = 2;
    int BAD_VALUE = 3;

    /** As on a Watlow, a register that is not in use reads as 0. */
    int[] read(int first, int count);

    /** Gives 0, or the Modbus exception code. */
    int write(int first, int[] values);

    /** Whether a measured value begins at this register. */
    boolean isReading(int register);

    void powerCycle();
}
