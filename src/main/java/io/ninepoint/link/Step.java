package io.ninepoint.link;

/** One exchange, or a few that belong together. It may be repeated, so doing it twice must be harmless. */
@FunctionalInterface
public interface Step {
    void run(Wire wire);
}
