package io.ninepoint.unit;

import io.ninepoint.store.SerialIndex;
import java.util.List;
import java.util.stream.Stream;

/** The SQL condition for one unit's rows in the tables of runs and dispositions, under every spelling of its serial. */
record UnitFilter(String where, List<Object> values) {
    static UnitFilter of(SerialIndex serials, String serial, boolean simulated) {
        List<String> spellings = serials.spellings(serial);
        return new UnitFilter(
                " where serial in (?" + ", ?".repeat(spellings.size() - 1) + ") and simulated = ?",
                Stream.<Object>concat(spellings.stream(), Stream.of(simulated)).toList());
    }
}
