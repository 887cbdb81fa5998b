package io.ninepoint.access;

import io.ninepoint.input.BadInput;
import io.ninepoint.store.Database;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** While a home has no administrator, whoever can read the server's output may make one. There is no default password. */
@ApplicationScoped
public class FirstAdministrator {
    private final Database database;
    private final People people;
    private final boolean demo;
    private final String code = Secrets.next();

    FirstAdministrator(
            Database database,
            People people,
            @ConfigProperty(name = "ninepoint.demo", defaultValue = "false") boolean demo) {
        this.database = database;
        this.people = people;
        this.demo = demo;
    }

    /** For the server's output only. It changes at every start. */
    public Optional<String> setUpPath() {
        return isNeeded() ? Optional.of("/setup?code=" + code) : Optional.empty();
    }

    public boolean isNeeded() {
        return !demo && database.read(People::administrators).isEmpty();
    }

    public boolean accepts(String given) {
        return Secrets.same(code, given) && isNeeded();
    }

    public synchronized Person make(String given, String name, String fullName, String password) {
        if (!accepts(given)) {
            throw new BadInput(
                    "this setup address was already used or has expired",
                    "Sign in, or use the address that the server printed at its last start");
        }
        return people.add("server:setup", name, new People.Change(fullName, Role.ADMINISTRATOR, true, password, null));
    }
}
