package io.ninepoint.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "schema", description = "Print the JSON Schema of a kind of file, for an editor.")
final class SchemaCommand implements Callable<Integer> {
    @Spec
    CommandSpec command;

    @Parameters(paramLabel = "KIND", description = "panel, recipe, station, limits, route or correction.")
    FileKind kind;

    @Override
    public Integer call() {
        command.commandLine().getOut().println(kind.schema());
        return Exit.OK;
    }
}
