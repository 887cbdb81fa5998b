package io.ninepoint.quality.certificate;

import static java.util.Objects.requireNonNullElse;

import io.ninepoint.access.Audit;
import io.ninepoint.access.UserText;
import io.ninepoint.store.Database;
import io.ninepoint.store.Sql;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Every letterhead is kept, so that an approved certificate prints with the one that it was approved under. */
@Singleton
public final class Letterheads {
    private final Database database;
    private final Sql sql;
    private final Audit audit;

    Letterheads(Database database, Sql sql, Audit audit) {
        this.database = database;
        this.sql = sql;
        this.audit = audit;
    }

    public Optional<Letterhead> inForce() {
        return find("order by number desc limit 1", List.of());
    }

    public Letterhead of(Approval approval) {
        return find("where number = ?", List.of(approval.letterhead())).orElseThrow();
    }

    /** @param logo a PNG in Base64 */
    public void set(String companyGiven, String addressGiven, @Nullable String logo, String who) {
        String company = UserText.required("the company name", companyGiven, 100);
        String address = UserText.optional("the address", addressGiven, 200);
        database.write(() -> {
            Optional<Letterhead> before = inForce();
            int number = before.map(Letterhead::number).orElse(0);
            if (!before.equals(Optional.of(new Letterhead(number, company, address, logo)))) {
                sql.change(
                        "insert into letterhead values (?, ?, ?, nullif(?, ''))",
                        List.of(number + 1, company, address, requireNonNullElse(logo, "")));
                boolean sameLogo =
                        Objects.equals(logo, before.map(Letterhead::logo).orElse(null));
                audit.record(who, "letterhead.change", company, address + (sameLogo ? "" : "; logo changed"));
            }
        });
    }

    private Optional<Letterhead> find(String rest, List<Object> values) {
        return sql
                .list(
                        "select number, company, address, logo from letterhead " + rest,
                        values,
                        row -> new Letterhead(row.getInt(1), row.getString(2), row.getString(3), row.getString(4)))
                .stream()
                .findFirst();
    }
}
