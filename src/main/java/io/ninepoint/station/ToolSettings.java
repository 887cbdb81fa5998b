package io.ninepoint.station;

import io.ninepoint.input.Between;
import io.ninepoint.input.Default;
import io.ninepoint.input.Doc;
import io.ninepoint.input.Matches;
import io.ninepoint.input.Validated;
import io.ninepoint.input.Words;
import io.ninepoint.link.EquipmentFault;
import io.ninepoint.text.Text;
import java.io.File;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

@Doc("One of the factory's own programs, which a recipe's call step runs with the panel lit.")
public record ToolSettings(
        @Doc("The program, by its full path or by a name on the PATH, and then its arguments. No shell is used.")
        @Matches(regex = NO_NULL, remedy = "Remove the null character")
        List<String> command,

        @Doc("The maximum run time.") @Between(min = 0.1, max = 1800) @Default("1 min")
        Duration timeout,

        @Doc("Environment variables for it. It inherits only a few variables from the server, such as PATH.")
        @Matches(regex = NO_NULL, remedy = "Remove the null character")
        @Default("{}")
        Map<String, String> environment)
        implements Validated {
    static final String NO_NULL = "^[^\\x00]*$";

    /** The file that would be started, if this machine has it and may run it. */
    public Optional<File> program() {
        String name = command.get(0);
        Stream<File> places =
                isBare(name) ? searchPath().map(folder -> new File(folder, name)) : Stream.of(new File(name));
        return places.filter(File::isAbsolute)
                .flatMap(file -> File.separatorChar == '/' ? Stream.of(file) : Stream.of(file, new File(file + ".exe")))
                .filter(file -> file.isFile() && file.canExecute())
                .findFirst();
    }

    public EquipmentFault notFound(String tool) {
        return new EquipmentFault(
                tool,
                EquipmentFault.Kind.PORT,
                Text.of("tool_not_found", command.get(0)),
                Text.of("remedy_check_tool_command"));
    }

    private Stream<String> searchPath() {
        String path = environment.containsKey("PATH") ? environment.get("PATH") : System.getenv("PATH");
        return Stream.ofNullable(path).flatMap(all -> Stream.of(all.split(File.pathSeparator, -1)));
    }

    private static boolean isBare(String name) {
        return !name.contains("/") && !name.contains("\\");
    }

    @Override
    public void validate(Findings findings) {
        if (command.isEmpty() || command.get(0).isEmpty()) {
            findings.reject("command", "the command has no program", "Write [program, argument, ...]");
        } else if (!isBare(command.get(0)) && !command.get(0).matches("(?s)(/|\\\\\\\\|[A-Za-z]:[/\\\\]).*")) {
            findings.reject(
                    "command",
                    Words.quote(command.get(0)) + " is not a full path",
                    "Give the program's full path, and each argument as a separate item");
        }
        environment.keySet().stream()
                .filter(name -> !name.matches("[A-Za-z_][A-Za-z0-9_]*"))
                .forEach(name -> findings.reject(
                        "environment/" + name,
                        Words.quote(name) + " is not a valid variable name",
                        "Use letters, digits and underscores"));
    }
}
