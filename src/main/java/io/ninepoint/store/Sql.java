package io.ninepoint.store;

import io.quarkus.hibernate.orm.panache.Panache;
import jakarta.inject.Singleton;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Plain SQL, for sums and upserts that entities would only slow down. Every statement suits SQLite and PostgreSQL. */
@Singleton
public final class Sql {
    private final Database database;

    public interface Reader<T> {
        T read(ResultSet row) throws SQLException;
    }

    public interface Visitor {
        void visit(ResultSet row) throws SQLException;
    }

    Sql(Database database) {
        this.database = database;
    }

    public <T> List<T> list(String query, List<?> values, Reader<T> reader) {
        List<T> found = new ArrayList<>();
        each(query, values, row -> found.add(reader.read(row)));
        return found;
    }

    public void each(String query, List<?> values, Visitor visitor) {
        database.read(() -> Panache.getSession().doReturningWork(connection -> {
            try (PreparedStatement statement = connection.prepareStatement(query)) {
                bind(statement, values);
                try (ResultSet row = statement.executeQuery()) {
                    while (row.next()) {
                        visitor.visit(row);
                    }
                }
            }
            return true;
        }));
    }

    /** Gives the number of rows changed. It joins the write that it is called in. */
    public int change(String change, List<?> values) {
        return database.change(change, values);
    }

    public static @Nullable Double number(ResultSet row, int column) throws SQLException {
        double value = row.getDouble(column);
        return row.wasNull() ? null : value;
    }

    public static void bind(PreparedStatement statement, List<?> values) throws SQLException {
        for (int i = 0; i < values.size(); i++) {
            statement.setObject(i + 1, values.get(i));
        }
    }
}
