package io.ninepoint.store;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The changes of one transaction, each prepared once however many runs make it. */
final class PreparedChanges {
    private final Map<String, PreparedStatement> statements = new HashMap<>();

    int change(Connection connection, String sql, List<?> values) throws SQLException {
        PreparedStatement statement = statements.get(sql);
        if (statement == null) {
            statement = connection.prepareStatement(sql);
            statements.put(sql, statement);
        }
        Sql.bind(statement, values);
        return statement.executeUpdate();
    }

    void close() throws SQLException {
        for (PreparedStatement statement : statements.values()) {
            statement.close();
        }
    }
}
