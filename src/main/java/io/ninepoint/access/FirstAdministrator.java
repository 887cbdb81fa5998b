package io.ninepoint.access;

import io.ninepoint.input.BadInput;
import io.ninepoint.store.Database;
import io.quarkus.vertx.http.HttpServer;
import io.quarkus.vertx.http.HttpServerStart;
import io.quarkus.vertx.http.HttpsServerStart;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.ObservesAsync;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** While a home has no administrator, whoever can read the server's output may make one. There is no default password. */
@ApplicationScoped
public class FirstAdministrator {
    private final Database database;
    private final People people;
    private final boolean demo;
    private final String code = Secrets.next();

    FirstAdministrator(Database database, People people, @ConfigProperty(name = "ninepoint.demo", defaultValue = "false") boolean demo) {
        this.database = database;
        this.people = people;
        this.demo = demo;
    }

    void announce(@ObservesAsync HttpServerStart started, HttpServer http) {
        announce("http", http.getPort());
    }

    void announceWithTls(@ObservesAsync HttpsServerStart started) {
        announce("https", started.options().getPort());
    }

    private void announce(String scheme, int port) {
        if (isNeeded()) {
            System.err.println("There is no administrator yet. To make the first, open " + scheme + "://localhost:" + port + "/setup?code=" + code);
        }
    }

    public boolean isNeeded() {
        return !demo && database.read(People::administrators).isEmpty();
    }

    public boolean accepts(String given) {
        return Secrets.same(code, given) && isNeeded();
    }

    public synchronized Person make(String given, String name, String fullName, String password) {
        if (!accepts(given)) {
            throw new BadInput("this set-up address is used up or out of date", "Sign in, or use the one that the server printed at its last start");
        }
        return people.add("server:setup", name, new People.Change(fullName, Role.ADMINISTRATOR, true, password, null));
    }
}
