package io.ninepoint.cli;

import io.ninepoint.readers.TraceFile;
import io.ninepoint.readers.Waveforms;
import io.ninepoint.scoring.CheckResult;
import io.ninepoint.scoring.Specification;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "response-time", description = "Judge the response time from photodetector waveforms.")
final class ResponseTimeCommand implements Callable<Integer> {
    @Spec
    CommandSpec command;

    @Mixin
    SpecOptions options;

    @Option(
            names = "--channel",
            paramLabel = "N",
            description = "The photodetector's column, if there are several."
                    + " Count from the first column after the time.")
    @Nullable
    Integer channel;

    @Mixin
    SheetOption sheet;

    @Mixin
    JsonOption json;

    @Parameters(
            paramLabel = "FILE",
            arity = "1..*",
            description = "An oscilloscope's CSV or xlsx files, each with one transition or more.")
    List<Path> files;

    @Override
    public Integer call() {
        Specification specification = options.specification();
        Waveforms waveforms = new Waveforms(specification, channel);
        for (Path file : new LinkedHashSet<>(files)) {
            waveforms.add(() -> sheet.read(file, TraceFile.MAX_BYTES));
        }
        CheckResult check = waveforms.check();
        Scored.warn(waveforms.warnings(), command.commandLine().getErr());
        return Scored.of(null, specification, List.of(check), waveforms.transitions(), waveforms.warnings())
                .print(command.commandLine().getOut(), json);
    }
}
