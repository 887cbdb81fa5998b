package io.ninepoint.instrument;

import io.ninepoint.link.Endpoint;
import java.lang.reflect.RecordComponent;

/** The settings of a driver that talks over a link. */
public interface DriverSettings extends InstrumentSettings {
    Connection connection();

    /** The connection, with this driver's defaults filled in. */
    Endpoint endpoint();

    @Override
    default String port() {
        return connection().port();
    }

    /** The same settings on another connection. */
    default DriverSettings with(Connection other) {
        RecordComponent[] components = getClass().getRecordComponents();
        Class<?>[] types = new Class<?>[components.length];
        Object[] values = new Object[components.length];
        try {
            for (int i = 0; i < components.length; i++) {
                types[i] = components[i].getType();
                values[i] = types[i] == Connection.class
                        ? other
                        : components[i].getAccessor().invoke(this);
            }
            return getClass().getConstructor(types).newInstance(values);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(getClass() + " must be a public record", e);
        }
    }
}
