package io.ninepoint.cli;

import io.ninepoint.input.BadInput;
import io.ninepoint.input.Source;
import java.nio.file.Path;
import picocli.CommandLine.Option;

/** The certificate that turns the server's one port into HTTPS. */
final class TlsOptions {
    private static final int MAX_BYTES = 256 * 1024;

    @Option(
            names = "--tls-cert",
            required = true,
            paramLabel = "FILE",
            description = "Serve HTTPS only, with this PEM certificate and its chain.")
    Path certificate;

    @Option(
            names = "--tls-key",
            required = true,
            paramLabel = "FILE",
            description = "The certificate's PEM key, not encrypted.")
    Path key;

    void serveOn(int port) {
        System.setProperty("quarkus.tls.key-store.pem.server.cert", holding(certificate, "CERTIFICATE"));
        System.setProperty("quarkus.tls.key-store.pem.server.key", holding(key, "(RSA |EC )?PRIVATE KEY"));
        System.setProperty("quarkus.http.ssl-port", Integer.toString(port));
        System.setProperty("quarkus.http.insecure-requests", "disabled");
    }

    /** The file's path as a setting. */
    private static String holding(Path file, String block) {
        if (Source.read(file, MAX_BYTES)
                .text()
                .lines()
                .noneMatch(line -> line.strip().matches("-----BEGIN " + block + "-----"))) {
            throw new BadInput(
                    file.toString(),
                    0,
                    "this is not the type of PEM file that the option needs",
                    "Give the certificate to --tls-cert, and its key, not encrypted, to --tls-key");
        }
        return file.toAbsolutePath().toString().replace("$", "$$");
    }
}
