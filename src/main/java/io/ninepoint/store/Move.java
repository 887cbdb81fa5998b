package io.ninepoint.store;

import io.ninepoint.input.BadInput;
import io.ninepoint.text.Text;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.sql.Types;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Copies an embedded database into an empty PostgreSQL one, in one transaction. The source is only read. */
public final class Move {
    private static final String HISTORY = "flyway_schema_history";
    private static final int BATCH = 500;

    private final Connection from;
    private final Connection to;

    private Move(Connection from, Connection to) {
        this.from = from;
        this.to = to;
    }

    /** Gives the number of rows in each table, as counted on both sides. */
    public static Map<String, Long> copy(Backend.Embedded source, Backend.Shared target) {
        try (Connection to = target.reach();
                Connection from = source.connect()) {
            to.setAutoCommit(false);
            Map<String, Long> counts = new Move(from, to).copyAll(target);
            to.commit();
            return counts;
        } catch (SQLException | IOException e) {
            throw new Unavailable(
                    Text.of("server_database_not_moved", e.getMessage()), Text.of("remedy_home_mend_try"));
        }
    }

    private Map<String, Long> copyAll(Backend.Shared target) throws SQLException, IOException {
        List<String> present =
                column(to, "select tablename from pg_tables where schemaname = current_schema() order by 1");
        if (!present.isEmpty()) {
            throw new BadInput(
                    target + " is not empty: it has the table " + present.get(0),
                    "Create a new database, and move before any server uses it");
        }
        createSchema(target);
        // The order in which they were made, so a table comes after those that it refers to.
        List<String> tables = column(
                from, "select name from sqlite_schema where type = 'table' and name not like 'sqlite%' order by rowid");
        // The migrations' own first rows. The audit trail refuses TRUNCATE even when it is empty.
        for (int i = tables.size() - 1; i >= 0; i--) {
            execute("delete from " + quoted(tables.get(i)));
        }
        Map<String, Long> counts = new LinkedHashMap<>();
        for (String table : tables) {
            copyRows(quoted(table));
            String counting = "select count(*) from " + quoted(table);
            long rows = Long.parseLong(column(from, counting).get(0));
            long copied = Long.parseLong(column(to, counting).get(0));
            if (rows != copied) {
                throw new SQLException(table + " has " + rows + " rows, and its copy " + copied);
            }
            counts.put(table, rows);
        }
        return counts;
    }

    /** The source's own migrations, with their history, so that a server carries on from there. Flyway itself would commit them. */
    private void createSchema(Backend target) throws SQLException, IOException {
        execute(
                "create table " + HISTORY
                        + " (installed_rank integer primary key, version varchar(50), description varchar(200) not null,"
                        + " type varchar(20) not null, script varchar(1000) not null, checksum integer, installed_by varchar(100) not null,"
                        + " installed_on timestamp not null default now(), execution_time integer not null, success boolean not null)");
        for (String script : column(from, "select script from " + HISTORY + " order by installed_rank")) {
            String name = script.replaceFirst(".*/", "");
            try (InputStream text = Move.class.getResourceAsStream("/db/migration/" + name)) {
                if (text == null) {
                    throw new BadInput(
                            "the database was created by a later release (it has " + name + ")",
                            "Move it with that release");
                }
                String sql = new String(text.readAllBytes(), StandardCharsets.UTF_8);
                for (Map.Entry<String, String> placeholder :
                        target.placeholders().entrySet()) {
                    sql = sql.replace("${" + placeholder.getKey() + "}", placeholder.getValue());
                }
                execute(sql);
            }
        }
    }

    private void copyRows(String table) throws SQLException {
        List<String> names = new ArrayList<>();
        List<Integer> types = new ArrayList<>();
        try (Statement query = to.createStatement();
                ResultSet none = query.executeQuery("select * from " + table + " where false")) {
            ResultSetMetaData columns = none.getMetaData();
            for (int i = 1; i <= columns.getColumnCount(); i++) {
                names.add(quoted(columns.getColumnName(i)));
                types.add(columns.getColumnType(i));
            }
        }
        try (Statement query = from.createStatement();
                ResultSet row = query.executeQuery("select " + String.join(", ", names) + " from " + table);
                PreparedStatement insert = to.prepareStatement(
                        "insert into " + table + " values (?" + ", ?".repeat(names.size() - 1) + ")")) {
            for (long done = 1; row.next(); done++) {
                for (int i = 1; i <= types.size(); i++) {
                    insert.setObject(i, value(row, i, types.get(i - 1)), types.get(i - 1));
                }
                insert.addBatch();
                if (done % BATCH == 0) {
                    insert.executeBatch();
                }
            }
            insert.executeBatch();
        }
    }

    /** SQLite keeps a truth value as a number. */
    private static @Nullable Object value(ResultSet row, int column, int type) throws SQLException {
        Object value = row.getObject(column);
        return value != null && type == Types.BIT ? Boolean.valueOf(row.getBoolean(column)) : value;
    }

    private void execute(String sql) throws SQLException {
        try (Statement statement = to.createStatement()) {
            statement.execute(sql);
        }
    }

    private static List<String> column(Connection connection, String sql) throws SQLException {
        List<String> values = new ArrayList<>();
        try (Statement query = connection.createStatement();
                ResultSet row = query.executeQuery(sql)) {
            while (row.next()) {
                values.add(row.getString(1));
            }
        }
        return values;
    }

    private static String quoted(String name) {
        return '"' + name.replace("\"", "\"\"") + '"';
    }
}
