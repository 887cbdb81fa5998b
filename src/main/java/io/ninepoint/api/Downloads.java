package io.ninepoint.api;

import io.ninepoint.engine.ImageFile;
import io.ninepoint.input.Source;
import jakarta.ws.rs.core.Response;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;

/** Files for a browser to save. */
public final class Downloads {
    private Downloads() {}

    /** Always as plain text, so that a browser runs nothing that a user uploaded. */
    public static Response of(Source file) {
        return of(file.text(), "text/plain;charset=UTF-8", file.name());
    }

    /** An image is shown in the browser. Its type was checked when it was attached. */
    public static Response attachment(Source file) {
        return ImageFile.kindOf(file.name())
                .map(kind ->
                        Response.ok(ImageFile.bytesOf(file), kind.mediaType()).build())
                .orElseGet(() -> of(file));
    }

    /** The name may hold a serial in any script. */
    public static Response of(Object body, String type, String name) {
        String safe = name.replaceAll("[^\\p{L}\\p{N}._-]", "_");
        return Response.ok(body, type)
                .header(
                        "Content-Disposition",
                        "attachment; filename=\"" + safe.replaceAll("[^\\w.-]", "_") + "\"; filename*=UTF-8''"
                                + URLEncoder.encode(safe, StandardCharsets.UTF_8))
                .build();
    }
}
