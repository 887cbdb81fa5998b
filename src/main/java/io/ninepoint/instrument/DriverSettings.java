package io.ninepoint.instrument;

import io.ninepoint.link.Endpoint;

/** The settings of a driver that talks over a link. */
public interface DriverSettings extends InstrumentSettings {
    Connection connection();

    /** The connection, with this driver's defaults filled in. */
    Endpoint endpoint();

    @Override
    default String port() {
        return connection().port();
    }
}
