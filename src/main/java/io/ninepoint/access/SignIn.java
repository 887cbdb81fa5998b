package io.ninepoint.access;

import io.ninepoint.input.BadInput;
import io.ninepoint.store.Database;
import io.ninepoint.text.Text;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.Optional;

/** The ways in which a browser comes to be someone's. Each answers whether it worked, or throws {@link Throttled} or {@link DirectoryUnreachable}. */
@ApplicationScoped
public class SignIn {
    private final Throttle byName = new Throttle(5, System::nanoTime);
    private final Throttle byAddress = new Throttle(30, System::nanoTime);
    private final Throttle badgesByAddress = new Throttle(10, System::nanoTime);

    private final Database database;
    private final Sessions sessions;
    private final People people;
    private final DemoAccounts demo;
    private final DirectoryAccounts directory;
    private final Audit audit;

    SignIn(
            Database database,
            Sessions sessions,
            People people,
            DemoAccounts demo,
            DirectoryAccounts directory,
            Audit audit) {
        this.directory = directory;
        this.database = database;
        this.sessions = sessions;
        this.people = people;
        this.demo = demo;
        this.audit = audit;
    }

    public boolean withPassword(RoutingContext request, String typedName, String password) {
        String name = People.canonical(typedName);
        if (!verify(request, name, password)) {
            return false;
        }
        enter(request, name, Sessions.FULL_RIGHTS, "password");
        return true;
    }

    /** A badge is easily copied, so it only takes over a browser that is signed in, and only as an operator. */
    public boolean withBadge(RoutingContext request, Actor present, String scanned) {
        badgesByAddress.attempt(address(request));
        Optional<AccountRow> owner = database.read(() -> AccountRow.find("badgeDigest", People.badgeDigest(scanned))
                        .<AccountRow>firstResultOptional())
                .filter(demo::admits);
        owner.ifPresent(account -> {
            badgesByAddress.refund(address(request));
            enter(request, account.name, Duration.ZERO, "badge, taking over from " + present.name());
        });
        return owner.isPresent();
    }

    public boolean asDemo(RoutingContext request, String name) {
        boolean offered = demo.offeredTo(request).stream()
                .anyMatch(person -> person.name().equals(name));
        if (offered) {
            enter(request, name, Sessions.FULL_RIGHTS, "demo account");
        }
        return offered;
    }

    /** Signs the person's other browsers out. */
    public boolean changePassword(RoutingContext request, String name, String current, String next) {
        if (people.get(name).source() != AccountSource.LOCAL) {
            throw new BadInput(Text.of("access_password_in_directory"), Text.of("remedy_change_in_directory"));
        }
        if (!verify(request, name, current)) {
            return false;
        }
        people.change(name, name, new People.Change(null, null, null, next, null));
        sessions.open(request, name, Sessions.FULL_RIGHTS);
        return true;
    }

    public void signOut(RoutingContext request, Actor present) {
        sessions.close(request);
        audit.record(present.name(), "session.sign-out", address(request), "");
    }

    private boolean verify(RoutingContext request, String name, String password) {
        String key = Secrets.digest(name);
        byAddress.attempt(address(request));
        try {
            byName.attempt(key);
        } catch (Throttled locked) {
            byAddress.refund(address(request));
            throw locked;
        }
        Optional<AccountRow> account = database.read(() -> AccountRow.<AccountRow>findByIdOptional(name));
        boolean local = account.filter(row -> row.source == AccountSource.LOCAL).isPresent();
        boolean right = Passwords.matches(
                password,
                account.filter(demo::admits).map(row -> row.passwordHash).orElse(null));
        if (!right && (local || !askDirectory(request, name, password))) {
            // An unknown name may be a password typed into the wrong field.
            audit.record(account.isPresent() ? name : "(unknown name)", "session.refused", address(request), "");
            return false;
        }
        byAddress.refund(address(request));
        byName.refund(key);
        return true;
    }

    /** An outage must not use up the attempts of a station's address, which the local accounts then need. */
    private boolean askDirectory(RoutingContext request, String name, String password) {
        try {
            return directory.accepts(name, password);
        } catch (DirectoryUnreachable outage) {
            byAddress.refund(address(request));
            byName.refund(Secrets.digest(name));
            throw outage;
        }
    }

    private void enter(RoutingContext request, String name, Duration fullRights, String how) {
        audit.record(name, "session.sign-in", address(request), how);
        sessions.open(request, name, fullRights);
    }

    private static String address(RoutingContext request) {
        return request.request().remoteAddress().host();
    }
}
