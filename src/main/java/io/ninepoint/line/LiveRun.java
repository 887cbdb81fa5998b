package io.ninepoint.line;

import io.ninepoint.engine.Execution;
import io.ninepoint.engine.Run;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;

/**
 * A run that this server is executing.
 *
 * @param over completes when its slot is free again
 */
record LiveRun(Execution execution, Pacer pacer, CompletableFuture<Void> over) {
    Run run() {
        return execution.run();
    }

    void tell(Consumer<Execution> order) {
        order.accept(execution);
        pacer.wake();
    }
}
