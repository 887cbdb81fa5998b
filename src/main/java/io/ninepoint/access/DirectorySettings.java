package io.ninepoint.access;

import com.unboundid.ldap.sdk.DN;
import com.unboundid.ldap.sdk.LDAPException;
import com.unboundid.ldap.sdk.LDAPURL;
import io.ninepoint.input.BadInput;
import io.ninepoint.input.Words;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where the factory's LDAP or Active Directory is, and which of its groups give which role.
 *
 * @param servers tried in order
 * @param reader the account that looks people up; empty for an anonymous search
 * @param certificates of the authorities to trust; absent for Java's own
 */
public record DirectorySettings(
        List<LDAPURL> servers,
        String base,
        String nameAttribute,
        String reader,
        String readerPassword,
        @Nullable Path certificates,
        Map<Role, String> groups) {
    private static final String PREFIX = "NINEPOINT_LDAP_";

    /** Empty where no directory is set. Refuses settings that cannot work. */
    public static Optional<DirectorySettings> from(Map<String, String> environment) {
        UnaryOperator<String> value =
                key -> environment.getOrDefault(PREFIX + key, "").strip();
        if (value.apply("URL").isEmpty()) {
            return Optional.empty();
        }
        Map<Role, String> groups = new EnumMap<>(Role.class);
        for (Role role : Role.values()) {
            String key = role.name() + "_GROUP";
            if (!value.apply(key).isEmpty()) {
                groups.put(role, distinguishedName(key, value.apply(key)));
            }
        }
        if (groups.isEmpty()) {
            throw new BadInput(
                    "no directory group gives a role",
                    "Set " + PREFIX + "OPERATOR_GROUP, or the group of another role");
        }
        String password = environment.getOrDefault(PREFIX + "BIND_PASSWORD", "");
        if (value.apply("BIND_DN").isEmpty() != password.isEmpty()) {
            throw new BadInput("only one of " + PREFIX + "BIND_DN and BIND_PASSWORD is set", "Set both, or neither");
        }
        Path certificates = value.apply("CA_FILE").isEmpty() ? null : Path.of(value.apply("CA_FILE"));
        if (certificates != null && !Files.isReadable(certificates)) {
            throw new BadInput(certificates.toString(), 0, "the file cannot be read", "Correct " + PREFIX + "CA_FILE");
        }
        return Optional.of(new DirectorySettings(
                Stream.of(value.apply("URL").split("[\\s,]+"))
                        .map(DirectorySettings::server)
                        .toList(),
                distinguishedName("BASE", value.apply("BASE")),
                value.apply("USER_ATTRIBUTE").isEmpty() ? "uid" : value.apply("USER_ATTRIBUTE"),
                value.apply("BIND_DN"),
                password,
                certificates,
                groups));
    }

    private static LDAPURL server(String address) {
        BadInput refusal = new BadInput(
                PREFIX + "URL has " + Words.quote(address) + ", which is not an LDAP address",
                "Write ldaps://HOST, or ldap://HOST for StartTLS");
        try {
            LDAPURL url = new LDAPURL(address);
            if (!url.hostProvided() || !url.getScheme().matches("ldaps?")) {
                throw refusal;
            }
            return url;
        } catch (LDAPException malformed) {
            throw refusal;
        }
    }

    private static String distinguishedName(String key, String name) {
        if (name.isEmpty() || !DN.isValidDN(name)) {
            throw new BadInput(
                    PREFIX + key + " is " + Words.quote(name) + ", which is not a distinguished name",
                    "Write it in full, such as ou=people,dc=example,dc=com");
        }
        return name;
    }

    /** Without the password. */
    @Override
    public String toString() {
        return servers + " " + base + " " + nameAttribute + " " + groups;
    }
}
