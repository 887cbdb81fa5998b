package io.ninepoint.access;

import static com.unboundid.ldap.sdk.ModificationType.ADD;
import static com.unboundid.ldap.sdk.ModificationType.DELETE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.unboundid.ldap.sdk.LDAPException;
import io.ninepoint.Server;
import io.ninepoint.input.BadInput;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Signing in against a real LDAP server. */
class DirectoryIT {
    private static final String LOCAL_PASSWORD = "known only to Ninepoint";

    @TempDir
    static Path folder;

    private static Slapd slapd;
    private static Server server;

    @BeforeAll
    static void start() throws IOException, LDAPException {
        slapd = new Slapd(folder.resolve("slapd"));
        Map<String, String> environment = slapd.environment();
        environment.put("NINEPOINT_LDAP_REVIEW_EVERY", "1s");
        server = Server.serve(folder.resolve("home"), environment);
    }

    @AfterAll
    static void stop() {
        if (server != null) {
            server.close();
        }
        if (slapd != null) {
            slapd.close();
        }
    }

    @Test
    void theGroupsGiveTheRoleAndASessionFollowsThem() throws LDAPException {
        operator("qa-1");
        slapd.change("engineers", ADD, "member", Slapd.entry("qa-1"));
        Visitor person = new Visitor(server);
        person.signIn(" QA-1", Slapd.PASSWORD).expect(303);
        person.get("/workbench").expect(200);
        person.get("/admin").expect(403);
        assertThat(person.submit(
                                "/password",
                                "current",
                                Slapd.PASSWORD,
                                "password",
                                LOCAL_PASSWORD,
                                "again",
                                LOCAL_PASSWORD)
                        .expect(422)
                        .text())
                .contains("password comes from the directory");

        slapd.change("engineers", DELETE, "member", Slapd.entry("qa-1"));
        await().atMost(Server.PATIENCE).until(() -> person.get("/workbench").status() == 403);
        person.get("/api/v1/stations").expect(200);

        slapd.change("operators", DELETE, "memberUid", "qa-1");
        await().atMost(Server.PATIENCE)
                .until(() -> person.get("/api/v1/stations").status() == 401);
        assertThat(server.get("/api/v1/audit?q=server:directory").text())
                .contains("person.add", "no role in the directory")
                .doesNotContain(Slapd.PASSWORD);
    }

    @Test
    void onlyTheRightPasswordOfAnEnabledMemberIsTaken() throws LDAPException {
        operator("line-1");
        slapd.change("line-1", ADD, "uid", "second-name");
        slapd.change("operators", ADD, "memberUid", "second-name");
        operator("disabled");
        slapd.change("disabled", ADD, "userAccountControl", "514");
        slapd.person("no-group");

        signIn("line-1", "").expect(422);
        signIn("line-1", "wrong").expect(422);
        for (String name : new String[] {"line-*", "line-1)(uid=*", "second-name", "disabled", "no-group", "nobody"}) {
            signIn(name, Slapd.PASSWORD).expect(422);
        }
        signIn("line-1", Slapd.PASSWORD).expect(303);
    }

    @Test
    void aLocalAccountIsNotTakenOverAndWorksWhileTheDirectoryIsDown() throws IOException, LDAPException {
        server.post("/api/v1/people", Map.of("name", "both", "role", "administrator", "password", LOCAL_PASSWORD))
                .expect(201);
        operator("both");
        operator("line-2");
        signIn("both", Slapd.PASSWORD).expect(422);
        Visitor station = new Visitor(server);
        station.signIn("line-2", Slapd.PASSWORD).expect(303);

        slapd.close();
        try {
            for (int more = 0; more < 6; more++) {
                assertThat(signIn("line-2", Slapd.PASSWORD).expect(503).text()).contains("local account");
            }
            signIn("both", LOCAL_PASSWORD).expect(303);
            station.get("/api/v1/stations").expect(200);
            assertThat(server.log()).contains("The directory cannot be used").doesNotContain(Slapd.PASSWORD);
        } finally {
            slapd.start();
        }
        signIn("line-2", Slapd.PASSWORD).expect(303);
    }

    @Test
    void aServerIsTrustedOnlyByItsCertificateAndTheNextIsTried() throws LDAPException {
        operator("line-3");
        Map<String, String> environment = slapd.environment();
        // The certificate is for the address, not for this name of it.
        String misnamed = slapd.tlsUrl().replace("127.0.0.1", "localhost");
        environment.put("NINEPOINT_LDAP_URL", misnamed);
        assertThatThrownBy(() -> open(environment)).hasMessageContaining("localhost");
        environment.put("NINEPOINT_LDAP_URL", misnamed + " " + slapd.tlsUrl());
        environment.put("NINEPOINT_LDAP_VIEWER_GROUP", Slapd.entry("deleted"));
        try (Directory directory = open(environment)) {
            assertThat(directory.find("line-3")).map(Directory.Member::role).contains(Role.OPERATOR);
        }

        environment.put("NINEPOINT_LDAP_CA_FILE", slapd.certificate("other").toString());
        for (String url : new String[] {slapd.tlsUrl(), slapd.plainUrl()}) {
            environment.put("NINEPOINT_LDAP_URL", url);
            assertThatThrownBy(() -> open(environment)).isInstanceOf(LDAPException.class);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "URL, http://127.0.0.1",
        "BASE, people",
        "ENGINEER_GROUP, engineers",
        "CA_FILE, absent.pem",
        "BIND_DN, ''"
    })
    void aBadSettingIsNamed(String key, String value) {
        Map<String, String> environment = slapd.environment();
        environment.put("NINEPOINT_LDAP_" + key, value);
        assertThatThrownBy(() -> DirectorySettings.from(environment))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("NINEPOINT_LDAP_" + key);
    }

    private static Directory open(Map<String, String> environment) throws LDAPException {
        return Directory.open(DirectorySettings.from(environment).orElseThrow());
    }

    private static void operator(String name) throws LDAPException {
        slapd.person(name);
        slapd.change("operators", ADD, "memberUid", name);
    }

    private static Server.Reply signIn(String name, String password) {
        return new Visitor(server).signIn(name, password);
    }
}
