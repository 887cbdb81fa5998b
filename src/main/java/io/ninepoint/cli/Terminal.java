package io.ninepoint.cli;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.ninepoint.engine.Answer;
import io.ninepoint.engine.Execution;
import io.ninepoint.engine.Interruption;
import io.ninepoint.engine.Prompt;
import io.ninepoint.engine.Reading;
import io.ninepoint.engine.Run;
import io.ninepoint.engine.RunState;
import io.ninepoint.input.BadInput;
import io.ninepoint.input.Source;
import io.ninepoint.readers.TraceFile;
import io.ninepoint.time.Daemons;
import io.ninepoint.time.Durations;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Shows a run's progress on standard error, and puts its prompts to whoever is at standard input. */
final class Terminal implements AutoCloseable {

    private final Keyboard keyboard;
    private final PrintWriter err;
    private final boolean live;
    private final ScheduledExecutorService ticker =
            Executors.newSingleThreadScheduledExecutor(Daemons.named("terminal"));
    private final ExecutorService asker = Executors.newSingleThreadExecutor(Daemons.named("terminal"));
    private @Nullable Execution execution;
    private String said = "";
    private int asked;
    private int statusWidth;

    /** @param live whether one line can be redrawn; otherwise each change gets a line of its own */
    Terminal(InputStream in, PrintWriter err, boolean live) {
        this.keyboard = new Keyboard(in, live);
        this.err = err;
        this.live = live;
    }

    @SuppressWarnings("FutureReturnValueIgnored")
    synchronized void follow(Execution followed) {
        execution = followed;
        if (live) {
            ticker.scheduleAtFixedRate(() -> changed(followed.run()), 1, 1, TimeUnit.SECONDS);
        }
    }

    synchronized void changed(Run run) {
        Prompt prompt = run.prompt();
        if (run.state().ended()) {
            redraw("");
        } else if (prompt == null) {
            show(run);
        } else if (prompt.id() > asked) {
            asked = prompt.id();
            redraw("");
            Execution waiting = requireNonNull(execution);
            asker.execute(() -> ask(waiting, prompt));
        }
    }

    private void show(Run run) {
        Run.Progress progress = run.progress();
        List<Reading> readings = run.readings().stream()
                .filter(each -> each.step() == progress.step() && each.discarded() == null)
                .toList();
        List<Interruption> gaps = requireNonNullElse(run.interruptions(), List.of());
        String doing = "Step " + progress.step() + " of " + progress.steps() + ": " + progress.label();
        if (run.state() == RunState.INTERRUPTED && !gaps.isEmpty()) {
            doing += ", interrupted (" + gaps.get(gaps.size() - 1).cause() + ")";
        } else if (!readings.isEmpty()) {
            doing += ", read " + readings.get(readings.size() - 1).spot();
        }
        if (progress.waitingFor() != null) {
            doing += ". " + progress.waitingFor().replaceFirst("\\.$", "");
        }
        String line =
                doing + ". " + Durations.format(Duration.ofSeconds(Math.round(progress.secondsLeft()))) + " left.";
        // Without a terminal, a long step gets a line for each tenth of the run.
        String key = doing + (int) (10 * progress.secondsLeft() / Math.max(1, progress.secondsPlanned()));
        if (live) {
            redraw(line);
        } else if (!key.equals(said)) {
            err.println(line);
        }
        said = key;
    }

    private void redraw(String line) {
        if (live && (statusWidth > 0 || !line.isEmpty())) {
            String fitted = line.length() < 80 ? line : line.substring(0, 79);
            err.print("\r" + " ".repeat(statusWidth) + "\r" + fitted);
            err.flush();
            statusWidth = fitted.length();
        }
    }

    private void ask(Execution waiting, Prompt prompt) {
        boolean answered = false;
        while (!answered && !waiting.isOver()) {
            try {
                String line = keyboard.answerTo(() -> err.println(prompt.text() + " " + how(prompt)));
                if (line == null) {
                    waiting.stop("the end of standard input");
                    return;
                }
                waiting.answer(answer(prompt, line.strip()));
                answered = true;
            } catch (BadInput refused) {
                err.println(refused.getMessage());
            } catch (InvalidPathException unusable) {
                err.println("That path is not valid on this system. Rename the file with ASCII characters only.");
            } catch (IOException e) {
                waiting.stop("an error on standard input");
                return;
            }
        }
    }

    private static String how(Prompt prompt) {
        if (prompt.kind() == Prompt.Kind.UPLOAD) {
            return "Type the files' paths, separated by ;.";
        }
        if (prompt.kind() == Prompt.Kind.RESCAN) {
            return "Scan the label, or type " + Prompt.PANEL_FAILURE + " or " + Prompt.EQUIPMENT_FAULT
                    + ". You can add a remark after it.";
        }
        return prompt.choices().size() == 1
                ? "Then press Enter."
                : "Type " + String.join(", ", prompt.choices()) + ". You can add a remark after it.";
    }

    /** A bare Enter confirms, but never judges a panel. */
    private static Answer answer(Prompt prompt, String line) {
        String by = System.getProperty("user.name", "the operator");
        if (prompt.kind() == Prompt.Kind.UPLOAD && !prompt.choices().contains(line)) {
            List<Source> files = Stream.of(line.split(";"))
                    .map(String::strip)
                    .filter(name -> !name.isEmpty())
                    .map(name -> Source.read(Path.of(name), TraceFile.MAX_BYTES))
                    .toList();
            return new Answer(prompt.id(), prompt.choices().get(0), null, by, files, null);
        }
        if (prompt.choices().size() == 1 && line.isEmpty()) {
            return new Answer(prompt.id(), prompt.choices().get(0), by);
        }
        if (prompt.kind() == Prompt.Kind.RESCAN
                && !prompt.choices().contains(line.split("\\s+", 2)[0].toLowerCase(Locale.ROOT))) {
            return Answer.rescan(prompt.id(), line, by);
        }
        // A defect code may have spaces in it, so the longest that fits is meant.
        String typed = withPlainSpaces(line) + " ";
        String choice = prompt.choices().stream()
                .filter(each -> typed.regionMatches(true, 0, withPlainSpaces(each) + " ", 0, each.length() + 1))
                .max(Comparator.comparingInt(String::length))
                .orElse(typed.substring(0, typed.indexOf(' ')));
        String remark = line.substring(choice.length()).strip();
        return new Answer(prompt.id(), choice, remark.isEmpty() ? null : remark, by, List.of(), null);
    }

    private static String withPlainSpaces(String text) {
        return text.replaceAll("(?U)\\s", " ");
    }

    @Override
    public void close() {
        ticker.shutdownNow();
        asker.shutdownNow();
    }
}
