package io.ninepoint.simulator.device;

/** A controller's holding registers. */
interface RegisterMap {
    int BAD_FUNCTION = 1;
    int BAD_REGISTER = 2;
    int BAD_VALUE = 3;
    int DEVICE_FAILURE = 4;

    /** As on a Watlow, a register that is not in use reads as 0. */
    int[] read(int first, int count);

    /** Whether this register belongs to hardware that is not fitted, so that a read of it fails. */
    default boolean isAbsent(int register) {
        return false;
    }

    /** Gives 0, or the Modbus exception code. */
    int write(int first, int[] values);

    /** Whether a measured value begins at this register. */
    boolean isReading(int register);

    void powerCycle();
}
