package io.ninepoint.web;

import io.ninepoint.input.Source;
import jakarta.ws.rs.core.Response;

/** A text for the browser to save, never to show. */
public final class Download {
    private Download() {}

    public static Response of(Source file) {
        return Response.ok(file.text(), "text/plain; charset=utf-8")
                .header(
                        "Content-Disposition",
                        "attachment; filename=\"" + file.name().replaceAll("[^A-Za-z0-9._-]", "_") + "\"")
                .build();
    }
}
