package io.ninepoint.cli;

import com.fasterxml.jackson.core.JsonProcessingException;
import io.ninepoint.input.BadInput;
import io.ninepoint.input.Problem;
import io.ninepoint.input.Source;
import io.ninepoint.optics.TraceFile;
import io.ninepoint.optics.Transition;
import io.ninepoint.panel.Figure;
import io.ninepoint.scoring.CheckResult;
import io.ninepoint.scoring.ResponseTime;
import io.ninepoint.scoring.Specification;
import java.nio.file.Path;
import java.util.ArrayList;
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

@Command(name = "response-time", description = "Judge the response time from a photodetector's traces.")
final class ResponseTimeCommand implements Callable<Integer> {
    @Spec
    CommandSpec command;

    @Mixin
    PanelOptions options;

    @Option(
            names = "--channel",
            paramLabel = "N",
            description = "Which column after the time holds the photodetector, where there are several.")
    @Nullable
    Integer channel;

    @Option(names = "--json", description = "Print the result as JSON.")
    boolean json;

    @Parameters(
            paramLabel = "FILE",
            arity = "1..*",
            description = "An oscilloscope's CSV files, each with one transition or more.")
    List<Path> files;

    @Override
    public Integer call() throws JsonProcessingException {
        Specification specification = options.specification();
        List<Transition> transitions = new ArrayList<>();
        List<Problem> problems = new ArrayList<>();
        for (Path file : new LinkedHashSet<>(files)) {
            try {
                transitions.addAll(TraceFile.read(Source.read(file, TraceFile.MAX_BYTES), channel)
                        .transitions());
            } catch (BadInput e) {
                problems.addAll(e.problems());
            }
        }
        if (!problems.isEmpty()) {
            throw new BadInput(problems);
        }
        CheckResult check = specification.judge(
                Figure.RESPONSE_TIME,
                ResponseTime.of(transitions, specification.panel().optics().response()));
        return Scored.of(specification, List.of(check), transitions)
                .print(command.commandLine().getOut(), json);
    }
}
