package io.ninepoint.access;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.ninepoint.Server;
import io.ninepoint.Server.Reply;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A browser without its window: it keeps cookies, and sends a page's CSRF token back. */
public final class Visitor {
    private static final Pattern TOKEN = Pattern.compile("name=\"csrf-token\" content=\"([^\"]+)\"");

    private final Server server;
    private final Map<String, String> cookies = new HashMap<>();
    private final String token;

    public Visitor(Server server) {
        this.server = server;
        token = TOKEN.matcher(get("/signin").expect(200).text())
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }

    public static Visitor ofDemo(Server server, String account) {
        Visitor visitor = new Visitor(server);
        visitor.submit("/signin/demo", "name", account).expect(303);
        return visitor;
    }

    public Reply signIn(String name, String password) {
        return submit("/signin", "name", name, "password", password);
    }

    public Reply get(String path) {
        return send(server.anonymous(path));
    }

    /** @param fields names and values in turn */
    public Reply submit(String path, String... fields) {
        String form = IntStream.range(0, fields.length / 2)
                .mapToObj(i -> "&" + fields[2 * i] + "=" + URLEncoder.encode(fields[2 * i + 1], StandardCharsets.UTF_8))
                .collect(Collectors.joining());
        return send(server.anonymous(path)
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(HttpRequest.BodyPublishers.ofString("csrf=" + token + form)));
    }

    /** As a page's script posts. */
    public Reply post(String path, Map<String, ?> body) {
        return send(server.anonymous(path)
                .header("X-CSRF-Token", token)
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString(
                        new ObjectMapper().valueToTree(body).toString())));
    }

    public Reply send(HttpRequest.Builder request) {
        Reply reply = server.send(withCookies(request));
        reply.headers().allValues("Set-Cookie").stream()
                .map(line -> line.split("[=;]", 3))
                .forEach(parts -> cookies.put(parts[0], parts[1]));
        return reply;
    }

    public HttpRequest.Builder withCookies(HttpRequest.Builder request) {
        return cookies.isEmpty()
                ? request
                : request.header(
                        "Cookie",
                        cookies.entrySet().stream().map(Object::toString).collect(Collectors.joining("; ")));
    }

    String token() {
        return token;
    }
}
