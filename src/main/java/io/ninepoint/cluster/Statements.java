package io.ninepoint.cluster;

import io.ninepoint.store.Database;
import io.ninepoint.store.Sql;
import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Single statements that commit by themselves, and so never wait for the writers' turn. Inside a write, they are part of it. */
@Singleton
final class Statements {
    private final Database database;

    Statements(Database database) {
        this.database = database;
    }

    /** Gives the rows that the statement returns, if it is one that does. */
    <T> List<T> list(String sql, Sql.Reader<T> reader, Object... values) {
        return database.connected(connection -> list(connection, sql, reader, values));
    }

    /** Whether the statement returned a row. */
    boolean run(String sql, Object... values) {
        return !list(sql, row -> true, values).isEmpty();
    }

    static boolean runOn(Connection connection, String sql, Object... values) throws SQLException {
        return !list(connection, sql, row -> true, values).isEmpty();
    }

    static <T> List<T> list(Connection connection, String sql, Sql.Reader<T> reader, Object... values)
            throws SQLException {
        List<T> found = new ArrayList<>();
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            Sql.bind(statement, Arrays.asList(values));
            if (statement.execute()) {
                try (ResultSet row = statement.getResultSet()) {
                    while (row.next()) {
                        found.add(reader.read(row));
                    }
                }
            }
        }
        return found;
    }
}
