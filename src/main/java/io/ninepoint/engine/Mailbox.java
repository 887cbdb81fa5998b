package io.ninepoint.engine;

import io.ninepoint.input.BadInput;
import io.ninepoint.input.Words;
import io.ninepoint.time.Cancelled;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What reaches a run from other threads: the order to halt, and a person's answers. */
final class Mailbox {
    private static final long WATCH_MILLIS = 2000;

    private @Nullable Thread worker;
    private @Nullable Halt halt;
    private @Nullable Prompt open;
    private Consumer<Answer> vetting = answer -> {};
    private @Nullable Answer answer;

    /** @param by who stopped the run; absent when the program is shutting down */
    record Halt(@Nullable String by) {}

    /** A person's stop outranks a shutdown, which would leave a soak to resume. */
    synchronized void halt(Halt order) {
        if (halt == null || halt.by() == null) {
            halt = order;
        }
        if (worker != null) {
            worker.interrupt();
            worker = null;
        }
    }

    synchronized @Nullable Halt halted() {
        return halt;
    }

    /** Only work done in here is interrupted, so that a halt can never cut short the making safe that follows it. */
    <T> T interruptibly(Supplier<T> work) {
        synchronized (this) {
            if (halt != null) {
                throw new Cancelled();
            }
            worker = Thread.currentThread();
        }
        try {
            return work.get();
        } finally {
            synchronized (this) {
                worker = null;
                Thread.interrupted();
            }
        }
    }

    /** @param check throws {@link BadInput} to whoever gives an answer that cannot be used */
    synchronized void expect(@Nullable Prompt prompt, Consumer<Answer> check) {
        open = prompt;
        vetting = check;
        answer = null;
    }

    synchronized void answer(Answer given) {
        if (open == null || open.id() != given.prompt() || answer != null) {
            throw new BadInput("the run is not waiting for this answer any more", "Look at what it asks now");
        }
        if (!open.choices().contains(given.choice())) {
            throw new BadInput(
                    Words.quote(given.choice()) + " is not an answer to this prompt",
                    "Use one of: " + String.join(", ", open.choices()));
        }
        if (given.remark() != null && given.remark().length() > Answer.MAX_REMARK) {
            throw new BadInput("the remark is longer than " + Answer.MAX_REMARK + " characters", "Shorten it");
        }
        vetting.accept(given);
        answer = given;
        notifyAll();
    }

    /** Waits a short while, in real time, as people are not simulated. */
    synchronized Optional<Answer> awaitAnswer() {
        long end = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(WATCH_MILLIS);
        try {
            for (long left = end - System.nanoTime(); answer == null && left > 0; left = end - System.nanoTime()) {
                TimeUnit.NANOSECONDS.timedWait(this, left);
            }
        } catch (InterruptedException e) {
            throw new Cancelled();
        }
        return Optional.ofNullable(answer);
    }
}
