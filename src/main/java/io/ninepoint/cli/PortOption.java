package io.ninepoint.cli;

import picocli.CommandLine.Option;

/** The port of a command that starts the server. */
final class PortOption {
    @Option(
            names = "--port",
            defaultValue = "8080",
            paramLabel = "N",
            description = "The port to listen on; 0 uses any free port. Default: ${DEFAULT-VALUE}.")
    int number;
}
