package io.ninepoint.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.ninepoint.access.Visitor;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.net.http.WebSocketHandshakeException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** How live pages are connected, and that Stop gets through or says that it did not. */
class LivePagesIT extends FloorFixture {
    private int loggedBefore;

    @BeforeEach
    void markTheLog() {
        loggedBefore = server.log().length();
    }

    @AfterEach
    void unblockAndReadTheLog() {
        block();
        assertThat(server.log().substring(loggedBefore)).doesNotContain(" ERROR ");
    }

    @Test
    void stopWorksWithTwentyWindowsOnShow() {
        browser.open("/stations/scanner");
        browser.script("""
                window.others = Array.from({ length: 19 }, (_, i) => open(i % 4 ? '/stations/scanner' : '/', '', 'popup'))
                """);
        try {
            awaitInEveryWindow("Ninepoint");
            String id = server.start("scanner", "MANY-1", MODEL, "patient");
            awaitInEveryWindow("MANY-1");
            browser.click(".halt");
            awaitInEveryWindow("Stopped");
            assertThat(server.run(id).get("state").asText()).isEqualTo("STOPPED");
        } finally {
            browser.script("others.forEach(each => each.close())");
        }
    }

    @Test
    void aPageIsLiveWithNoHttpStream() {
        block("*/events");
        followsARun("SOCKET-1");
    }

    @Test
    void aPageIsLiveBehindAProxyThatPassesNoWebSocket() {
        Map<String, Object> script = command("Page.addScriptToEvaluateOnNewDocument", Map.of("source", """
                window.WebSocket = class extends WebSocket { constructor(address) { super(`${address}/refused`); } };
                """));
        try {
            followsARun("PROXY-1");
        } finally {
            command("Page.removeScriptToEvaluateOnNewDocument", script);
        }
    }

    @Test
    void aStopThatDoesNotArriveSaysSo() {
        String id = server.start("scanner", "LOST-1", MODEL, "patient");
        browser.open("/stations/scanner");
        block("*/stop", "*/scan");
        browser.type("LOST-2\n");
        browser.awaitText(".reply", "The server did not confirm the action");
        stopIsUnconfirmed();
        block();

        browser.script("""
                const real = fetch;
                window.fetch = async () => {
                  window.fetch = real;
                  return new Response('<h1>Bad Gateway</h1>', { status: 502, headers: { 'Content-Type': 'text/html' } });
                };
                """);
        stopIsUnconfirmed();

        command("Fetch.enable", Map.of("patterns", List.of(Map.of("urlPattern", "*/stop"))));
        stopIsUnconfirmed();
        assertThat(server.run(id).has("endedAt")).isFalse();
        command("Fetch.disable", Map.of());
        browser.awaitText(".verdict.stop", "LOST-1");
    }

    @Test
    void aPageThatConnectsAgainAfterSignOutAsksForASignIn() {
        browser.open("/stations/scanner");
        browser.script("""
                const token = document.querySelector('meta[name=csrf-token]').content;
                fetch('/signin/out', { method: 'POST', headers: { 'X-CSRF-Token': token }, body: new URLSearchParams() })
                  .then(() => document.dispatchEvent(new Event('visibilitychange')));
                """);
        browser.find("input[name=password]");
        browser.signIn("operator", PASSWORD);
    }

    @Test
    void aSocketIsOnlyForTheServersOwnSignedInPages() {
        Visitor operator = new Visitor(server);
        operator.signIn("operator", PASSWORD).expect(303);
        String cookies = operator.withCookies(server.anonymous("/"))
                .build()
                .headers()
                .firstValue("Cookie")
                .orElseThrow();
        String own = "http://" + server.uri("/").getAuthority();
        for (String path : List.of("/events/socket", "/stations/tower/events/socket?slot=2")) {
            assertThat(handshake(path, cookies, own)).isEqualTo(101);
            assertThat(handshake(path, cookies, "null")).isEqualTo(403);
            assertThat(handshake(path, "none=none", own)).isIn(303, 401);
            operator.get(path).expect(400);
        }
        assertThat(handshake("/stations/none/events/socket", cookies, own)).isEqualTo(404);
    }

    private int handshake(String path, String cookies, String origin) {
        try {
            HttpClient.newBuilder()
                    .proxy(HttpClient.Builder.NO_PROXY)
                    .build()
                    .newWebSocketBuilder()
                    .header("Cookie", cookies)
                    .header("Origin", origin)
                    .buildAsync(
                            URI.create(server.uri(path).toString().replaceFirst("http", "ws")),
                            new WebSocket.Listener() {})
                    .join()
                    .abort();
            return 101;
        } catch (CompletionException refused) {
            return ((WebSocketHandshakeException) refused.getCause())
                    .getResponse()
                    .statusCode();
        }
    }

    private void followsARun(String serial) {
        browser.open("/stations/scanner");
        String id = server.start("scanner", serial, MODEL, "patient");
        browser.awaitText(".working", serial);
        server.stop(id);
        browser.awaitText(".verdict.stop", serial);
        assertThat(browser.texts("#stale")).isEmpty();
    }

    private void stopIsUnconfirmed() {
        browser.click(".reply button");
        browser.awaitGone(".reply");
        browser.click(".halt");
        browser.awaitText(".reply", "Stop is not confirmed", "may still be powered");
    }

    /** All in one instant, which windows that take turns at six connections cannot do. */
    private void awaitInEveryWindow(String text) {
        browser.until(() -> assertThat(browser.script("""
                        return [window, ...others].map(each => each.document).filter(page => page.readyState === 'complete'
                          && !page.hidden && page.querySelector('#stale')?.hidden
                          && (page.querySelector('.tile[href$=scanner]') ?? page.querySelector('#live'))?.textContent
                            .concat(page.title).includes(arguments[0])).length
                        """, text)).isEqualTo(20L));
    }

    private void block(String... addresses) {
        command("Network.enable", Map.of());
        command("Network.setBlockedURLs", Map.of("urls", List.of(addresses)));
    }
}
