package io.ninepoint.access;

import static java.util.Objects.requireNonNullElse;

import com.unboundid.ldap.sdk.Filter;
import com.unboundid.ldap.sdk.LDAPConnection;
import com.unboundid.ldap.sdk.LDAPConnectionOptions;
import com.unboundid.ldap.sdk.LDAPException;
import com.unboundid.ldap.sdk.LDAPURL;
import com.unboundid.ldap.sdk.ResultCode;
import com.unboundid.ldap.sdk.SearchResultEntry;
import com.unboundid.ldap.sdk.SearchScope;
import com.unboundid.ldap.sdk.extensions.StartTLSExtendedRequest;
import com.unboundid.util.ssl.HostNameSSLSocketVerifier;
import com.unboundid.util.ssl.PEMFileTrustManager;
import com.unboundid.util.ssl.SSLUtil;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocketFactory;
import org.jboss.logging.Logger;

/** One connection to the factory's directory. It is always encrypted, and the server's certificate is always checked. */
final class Directory implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(Directory.class);
    private static final int TIMEOUT_MILLIS = 5000;
    /** Active Directory's rule for groups inside groups. Other servers do not know it, and then it matches nothing. */
    private static final String IN_CHAIN = "1.2.840.113556.1.4.1941";

    private static final String ACCOUNT_FLAGS = "userAccountControl";
    private static final int ACCOUNT_DISABLED = 2;

    private final DirectorySettings settings;
    private final LDAPConnection connection;

    /** A person to whom the directory gives a role. */
    record Member(String distinguishedName, String fullName, Role role) {}

    private Directory(DirectorySettings settings, LDAPConnection connection) {
        this.settings = settings;
        this.connection = connection;
    }

    /** The first server that answers. */
    static Directory open(DirectorySettings settings) throws LDAPException {
        List<LDAPURL> servers = settings.servers();
        for (int next = 0; ; next++) {
            try {
                return new Directory(settings, connect(servers.get(next), settings));
            } catch (LDAPException failure) {
                if (next == servers.size() - 1) {
                    throw failure;
                }
            }
        }
    }

    private static LDAPConnection connect(LDAPURL server, DirectorySettings settings) throws LDAPException {
        LDAPConnectionOptions options = new LDAPConnectionOptions();
        options.setConnectTimeoutMillis(TIMEOUT_MILLIS);
        options.setResponseTimeoutMillis(TIMEOUT_MILLIS);
        options.setSSLSocketVerifier(new HostNameSSLSocketVerifier(true));
        SSLSocketFactory tls = tls(settings);
        boolean direct = server.getScheme().equals("ldaps");
        LDAPConnection connection =
                new LDAPConnection(direct ? tls : null, options, server.getHost(), server.getPort());
        try {
            if (!direct) {
                // It throws unless the connection is now encrypted.
                connection.processExtendedOperation(new StartTLSExtendedRequest(tls));
            }
            if (!settings.reader().isEmpty()) {
                connection.bind(settings.reader(), settings.readerPassword());
            }
            return connection;
        } catch (LDAPException failure) {
            connection.close();
            throw failure;
        }
    }

    private static SSLSocketFactory tls(DirectorySettings settings) throws LDAPException {
        Path certificates = settings.certificates();
        try {
            return certificates == null
                    ? SSLContext.getDefault().getSocketFactory()
                    : new SSLUtil(new PEMFileTrustManager(certificates.toFile())).createSSLSocketFactory();
        } catch (GeneralSecurityException unusable) {
            throw new LDAPException(ResultCode.LOCAL_ERROR, String.valueOf(unusable.getMessage()), unusable);
        }
    }

    /** @param name in the form that accounts have */
    Optional<Member> find(String name) throws LDAPException {
        List<SearchResultEntry> found = connection
                .search(
                        settings.base(),
                        SearchScope.SUB,
                        Filter.createEqualityFilter(settings.nameAttribute(), name),
                        settings.nameAttribute(),
                        "displayName",
                        "cn",
                        ACCOUNT_FLAGS)
                .getSearchEntries();
        if (found.size() != 1) {
            return Optional.empty();
        }
        SearchResultEntry entry = found.get(0);
        // With a second name, one engineer could release their own draft.
        boolean firstName = name.equals(
                People.canonical(requireNonNullElse(entry.getAttributeValue(settings.nameAttribute()), "")));
        boolean disabled =
                (requireNonNullElse(entry.getAttributeValueAsInteger(ACCOUNT_FLAGS), 0) & ACCOUNT_DISABLED) != 0;
        if (!firstName || disabled) {
            return Optional.empty();
        }
        String fullName = requireNonNullElse(
                entry.getAttributeValue("displayName"), requireNonNullElse(entry.getAttributeValue("cn"), ""));
        return highestRole(entry.getDN(), name).map(role -> new Member(entry.getDN(), fullName, role));
    }

    private Optional<Role> highestRole(String distinguishedName, String name) throws LDAPException {
        Filter holdsPerson = Filter.createORFilter(
                Filter.createEqualityFilter("member", distinguishedName),
                Filter.createEqualityFilter("uniqueMember", distinguishedName),
                Filter.createEqualityFilter("memberUid", name),
                Filter.createExtensibleMatchFilter("member", IN_CHAIN, false, distinguishedName));
        Role highest = null;
        for (Map.Entry<Role, String> group : settings.groups().entrySet()) {
            if (matches(group.getValue(), holdsPerson)) {
                highest = group.getKey();
            }
        }
        return Optional.ofNullable(highest);
    }

    /** A group that has been deleted has no members. It must not keep the other groups from being read. */
    private boolean matches(String group, Filter filter) throws LDAPException {
        try {
            return connection.search(group, SearchScope.BASE, filter, "1.1").getEntryCount() > 0;
        } catch (LDAPException failure) {
            if (!ResultCode.NO_SUCH_OBJECT.equals(failure.getResultCode())) {
                throw failure;
            }
            LOG.warnf("The directory has no group %s", group);
            return false;
        }
    }

    /** The connection is then that person's, so this is the last use of it. */
    boolean accepts(Member member, String password) throws LDAPException {
        // A directory takes an empty password as an anonymous bind, and says that it succeeded.
        if (password.isEmpty()) {
            return false;
        }
        try {
            connection.bind(member.distinguishedName(), password);
            return true;
        } catch (LDAPException refusal) {
            if (ResultCode.INVALID_CREDENTIALS.equals(refusal.getResultCode())) {
                return false;
            }
            throw refusal;
        }
    }

    @Override
    public void close() {
        connection.close();
    }
}
