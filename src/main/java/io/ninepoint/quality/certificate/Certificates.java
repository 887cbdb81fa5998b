package io.ninepoint.quality.certificate;

import static java.util.Objects.requireNonNull;

import io.ninepoint.access.Audit;
import io.ninepoint.access.UserText;
import io.ninepoint.engine.Run;
import io.ninepoint.input.BadInput;
import io.ninepoint.input.Words;
import io.ninepoint.line.Line;
import io.ninepoint.station.Busy;
import io.ninepoint.store.Database;
import io.ninepoint.store.NotFound;
import io.ninepoint.store.Page;
import io.ninepoint.store.SerialIndex;
import io.ninepoint.store.Sql;
import io.ninepoint.text.Text;
import io.ninepoint.unit.Units;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Finds what the records show of a panel or a lot, and keeps the register of approved certificates. */
@Singleton
public final class Certificates {
    private static final int LARGEST_LOT = 5000;
    private static final int PAGE_SIZE = 20;
    private static final int LONGEST_CUSTOMER = 120;

    private final Database database;
    private final Sql sql;
    private final Line line;
    private final Units units;
    private final Letterheads letterheads;
    private final Audit audit;

    Certificates(Database database, Sql sql, Line line, Units units, Letterheads letterheads, Audit audit) {
        this.database = database;
        this.sql = sql;
        this.line = line;
        this.units = units;
        this.letterheads = letterheads;
        this.audit = audit;
    }

    public PanelRecord ofRun(String id) {
        Run run = line.run(id);
        return new PanelRecord(
                run,
                units.findInFull(run.header().serial(), run.header().simulated())
                        .orElseThrow());
    }

    /** Its panels are those with a production run under the lot. Where it has real ones, simulated ones are no part of it. */
    public LotRecord ofLot(String asked) {
        String lot = UserText.required("the lot", asked, 128);
        for (boolean simulated : List.of(false, true)) {
            Map<String, String> serials = new TreeMap<>();
            sql.each(
                    "select distinct serial from run where lot = ? and simulated = ? and not reference and campaign is null limit "
                            + (LARGEST_LOT + 1),
                    List.of(lot, simulated),
                    row -> serials.put(row.getString(1), SerialIndex.key(row.getString(1))));
            if (serials.size() > LARGEST_LOT) {
                throw new BadInput(Text.of("certificate_lot_too_large", LARGEST_LOT), Text.of("remedy_export_lot"));
            }
            if (!serials.isEmpty()) {
                Set<String> seen = new HashSet<>();
                return LotRecord.of(
                        lot,
                        simulated,
                        serials.entrySet().stream()
                                .filter(each -> seen.add(each.getValue()))
                                .map(each -> units.findInFull(each.getKey(), simulated)
                                        .orElseThrow()));
            }
        }
        throw new NotFound("production run in the lot", lot);
    }

    /** Exactly one of the two is given. */
    public Certifiable of(@Nullable String run, @Nullable String lot) {
        if ((run == null) == (lot == null)) {
            throw new BadInput("a certificate is for one run or one lot", "Give either run or lot");
        }
        return run != null ? ofRun(run) : ofLot(requireNonNull(lot));
    }

    /**
     * Approving the same records for the same customer again gives the same certificate.
     *
     * @param seen the basis that the approver was shown, if any
     */
    public Approval approve(Certifiable record, @Nullable String seen, String customerGiven, String who) {
        String customer = UserText.optional("the customer", customerGiven, LONGEST_CUSTOMER);
        String basis = record.basis();
        if (!record.status().sound()) {
            throw new Busy(Text.of("certificate_refused", record.status().wording()), Text.of("remedy_print_record"));
        }
        if (seen != null && !seen.equals(basis)) {
            throw new Busy(Text.of("certificate_records_changed"), Text.of("remedy_review_again"));
        }
        return database.write(() -> {
            Letterhead letterhead = letterheads
                    .inForce()
                    .orElseThrow(() -> new Busy(Text.of("certificate_no_company"), Text.of("remedy_set_company")));
            Optional<Approval> same = approvalsOf(record).stream()
                    .filter(each -> each.basis().equals(basis)
                            && each.customer().equals(customer)
                            && each.letterhead() == letterhead.number())
                    .findFirst();
            if (same.isPresent()) {
                return same.get();
            }
            int number = 1
                    + sql.list("select coalesce(max(number), 0) from certificate", List.of(), row -> row.getInt(1))
                            .get(0);
            sql.change(
                    "insert into certificate values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                    List.of(
                            number,
                            record.kind().name(),
                            record.subject(),
                            record.title(),
                            basis,
                            record.covered(),
                            customer,
                            letterhead.number(),
                            who,
                            System.currentTimeMillis()));
            Approval approval = approvalsOf(record).get(0);
            audit.record(
                    who,
                    "certificate.approve",
                    approval.code(),
                    Words.kebab(record.kind().name()) + " " + record.title() + "; panels: " + record.covered()
                            + (customer.isEmpty() ? "" : "; for " + customer));
            return approval;
        });
    }

    /** Newest first, whether or not they still hold. */
    public List<Approval> approvalsOf(Certifiable record) {
        return find(
                "where kind = ? and subject = ? order by number desc",
                List.of(record.kind().name(), record.subject()));
    }

    /** The one with this number, or else the newest that holds, or else the newest. */
    public Optional<Approval> approvalToPrint(Certifiable record, @Nullable Integer number) {
        List<Approval> all = approvalsOf(record);
        if (number != null) {
            return Optional.of(all.stream()
                    .filter(each -> each.number() == number)
                    .findFirst()
                    .orElseThrow(
                            () -> new NotFound("certificate of these records with the number", number.toString())));
        }
        return all.stream()
                .filter(each -> each.holdsFor(record))
                .findFirst()
                .or(() -> all.stream().findFirst());
    }

    /** Newest first. */
    public Page<Approval> register(int page) {
        return Page.of(
                find(
                        "order by number desc limit " + (PAGE_SIZE + 1) + " offset "
                                + Page.offset(page, PAGE_SIZE, PAGE_SIZE),
                        List.of()),
                page,
                PAGE_SIZE);
    }

    private List<Approval> find(String rest, List<Object> values) {
        return sql.list(
                "select number, kind, subject, title, basis, panels, customer, letterhead, approver, approved_at from certificate "
                        + rest,
                values,
                row -> new Approval(
                        row.getInt(1),
                        Certifiable.Kind.valueOf(row.getString(2)),
                        row.getString(3),
                        row.getString(4),
                        row.getString(5),
                        row.getInt(6),
                        row.getString(7),
                        row.getInt(8),
                        row.getString(9),
                        Instant.ofEpochMilli(row.getLong(10))));
    }
}
