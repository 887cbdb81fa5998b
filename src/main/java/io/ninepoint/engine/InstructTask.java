package io.ninepoint.engine;

import io.ninepoint.input.Words;
import io.ninepoint.station.Demand;
import java.time.Duration;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;

/** A person does something with the panel off. */
record InstructTask(String text) implements Task {
    @Override
    public String label() {
        return "Instruction";
    }

    @Override
    public Duration planned() {
        return Duration.ZERO;
    }

    @Override
    public Set<Demand.Need> needs() {
        return Set.of();
    }

    @Override
    public Activity begin(Bench bench) {
        return () -> {
            bench.darken();
            Answer answer = bench.ask(Prompt.Kind.INSTRUCT, text, List.of(Prompt.DONE), null);
            bench.ledger.note("instruction", Words.quote(text) + " was confirmed by " + answer.signature());
            return OptionalLong.empty();
        };
    }
}
