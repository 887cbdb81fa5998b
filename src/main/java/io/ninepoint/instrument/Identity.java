package io.ninepoint.instrument;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.jspecify.annotations.Nullable;

/** What an instrument says that it is. A part that its protocol cannot tell is absent. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Identity(
        String model, @Nullable String serial, @Nullable String firmware) {}
