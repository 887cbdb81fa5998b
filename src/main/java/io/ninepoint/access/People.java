package io.ninepoint.access;

import io.ninepoint.input.BadInput;
import io.ninepoint.input.Words;
import io.ninepoint.store.Database;
import io.ninepoint.store.NotFound;
import jakarta.enterprise.context.ApplicationScoped;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The accounts, and the changes that administrators make to them. */
@ApplicationScoped
public class People {
    private final Database database;
    private final Audit audit;
    private final KnownCallers known;

    /** What is null stays as it is. An empty badge takes the badge away. */
    public record Change(
            @Nullable String fullName,
            @Nullable Role role,
            @Nullable Boolean enabled,
            @Nullable String password,
            @Nullable String badge) {}

    People(Database database, Audit audit, KnownCallers known) {
        this.known = known;
        this.database = database;
        this.audit = audit;
    }

    public List<Person> all() {
        return database.read(() -> AccountRow.<AccountRow>list("order by enabled desc, name").stream()
                .map(AccountRow::person)
                .toList());
    }

    public Person get(String name) {
        return database.read(() -> row(name).person());
    }

    public Person add(String who, String typedName, Change given) {
        String name = canonical(typedName);
        if (!isName(name)) {
            throw new BadInput(
                    "a user name must have 1 to 40 letters, digits, dots, hyphens, underscores or @",
                    "Remove spaces and other symbols");
        }
        if (given.password() == null && (given.badge() == null || given.badge().isBlank())) {
            throw new BadInput("an account needs a password or a badge", "Enter a password or scan a badge");
        }
        String hash = given.password() == null ? null : Passwords.hash(given.password());
        return database.write(() -> {
            if (AccountRow.findById(name) != null) {
                throw new BadInput("the user name " + Words.quote(name) + " is already in use", "Choose another name");
            }
            AccountRow row = new AccountRow();
            row.name = name;
            row.fullName = "";
            row.role = Role.OPERATOR;
            row.enabled = true;
            apply(given, hash, row);
            row.persist();
            audit.record(who, "person.add", name, row.role.word());
            return row.person();
        });
    }

    public Person change(String who, String name, Change change) {
        String hash = change.password() == null ? null : Passwords.hash(change.password());
        Person person = database.write(() -> {
            AccountRow row = row(name);
            if (row.source != AccountSource.LOCAL
                    && (hash != null || (change.role() != null && change.role() != row.role))) {
                throw new BadInput(
                        "this account's password and role come from the directory", "Change them in the directory");
            }
            boolean stepsDown = Boolean.FALSE.equals(change.enabled())
                    || (change.role() != null && change.role() != Role.ADMINISTRATOR);
            if (stepsDown && administrators().equals(List.of(row.name))) {
                throw new BadInput("this is the only administrator", "Create another administrator first");
            }
            List<String> changed = apply(change, hash, row);
            if (hash != null || !row.enabled) {
                SessionRow.delete("account", row.name);
            }
            if (!changed.isEmpty()) {
                audit.record(who, "person.change", row.name, String.join("; ", changed));
            }
            return row.person();
        });
        known.withdrawPerson(person.name());
        return person;
    }

    /** Those who can sign in as an administrator under serve. */
    static List<String> administrators() {
        return AccountRow.<AccountRow>list(
                        "role = ?1 and enabled = true and demo = false and passwordHash is not null",
                        Role.ADMINISTRATOR)
                .stream()
                .map(row -> row.name)
                .toList();
    }

    /** However it was typed, a name is stored and looked up in this form. */
    static String canonical(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKC).strip().toLowerCase(Locale.ROOT);
    }

    static boolean isName(String canonical) {
        return canonical.matches("[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N}._@-]{0,39}");
    }

    static String badgeDigest(String scanned) {
        return Secrets.digest(canonical(scanned));
    }

    /** Every refusal comes before the first change. */
    private static List<String> apply(Change change, @Nullable String hash, AccountRow row) {
        String fullName =
                change.fullName() == null ? row.fullName : UserText.optional("the full name", change.fullName(), 80);
        String badge = change.badge() == null ? row.badgeDigest : freeBadge(change.badge(), row.name);
        List<String> changed = new ArrayList<>();
        if (!fullName.equals(row.fullName)) {
            changed.add("full name " + fullName);
            row.fullName = fullName;
        }
        if (change.role() != null && change.role() != row.role) {
            changed.add(row.role.word() + " to " + change.role().word());
            row.role = change.role();
        }
        if (change.enabled() != null && change.enabled() != row.enabled) {
            changed.add(change.enabled() ? "enabled" : "disabled");
            row.enabled = change.enabled();
        }
        if (hash != null) {
            changed.add("new password");
            row.passwordHash = hash;
        }
        if (!Objects.equals(badge, row.badgeDigest)) {
            changed.add(badge == null ? "badge removed" : "new badge");
            row.badgeDigest = badge;
        }
        return changed;
    }

    private static @Nullable String freeBadge(String scanned, String owner) {
        if (UserText.optional("the badge code", scanned, 128).isEmpty()) {
            return null;
        }
        String digest = badgeDigest(scanned);
        AccountRow other = AccountRow.find("badgeDigest = ?1 and name <> ?2", digest, owner)
                .firstResult();
        if (other != null) {
            throw new BadInput("that badge already belongs to " + other.name, "Remove it from that account first");
        }
        return digest;
    }

    private static AccountRow row(String name) {
        return AccountRow.<AccountRow>findByIdOptional(canonical(name)).orElseThrow(() -> new NotFound("person", name));
    }
}
