package io.ninepoint.mes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ninepoint.input.BadInput;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class WebhookTest {
    private static final String SECRET = "a secret of twenty-four bytes";

    /** The example that the Standard Webhooks project's libraries are tested with. */
    @Test
    void signsAsStandardWebhooksDoes() {
        assertThat(new Signer("whsec_MfKQ9r8GKYqrTwjUPD8ILPZIo2LaLaSw")
                        .sign("msg_p5jXN8AQM9LWM0D4loKWxJek", 1614265330, "{\"test\": 2432232314}"))
                .isEqualTo("v1,g0hM9SsE+OTPJTGt/tmIKtSyZlE3uFJELVlNIOLJ1OE=");
    }

    @Test
    void onlyASuccessIsAcceptance() throws IOException {
        Webhook webhook;
        try (Receiver mes = new Receiver()) {
            webhook = new Webhook(mes.url(), SECRET, null, Duration.ofMinutes(1));
            assertThat(webhook.post("a", "{}").join()).isEmpty();
            mes.answer(307);
            assertThat(webhook.post("b", "{}").join()).contains("it responded with status 307");
            assertThat(mes.about("b")).hasSize(1);
            assertThat(webhook.origin()).doesNotContain("private");
        }
        assertThat(webhook.post("c", "{}").join()).isPresent();
    }

    /** The first is the example of RFC 7617. */
    @Test
    void sendsTheCredentialsOfItsAddressOrElseTheGivenHeader() throws IOException {
        try (Receiver mes = new Receiver()) {
            for (String user : List.of("Aladdin:open%20sesame@", "a+b:p%40ss:%C3%BC@", "token@", "")) {
                Webhook webhook = new Webhook(
                        mes.url().replace("//", "//" + user), SECRET, " Bearer ${x} ", Duration.ofMinutes(1));
                assertThat(webhook.post("a", "{}").join()).isEmpty();
                assertThat(webhook.origin()).startsWith("http://127.0.0.1:");
            }
            new Webhook(mes.url(), SECRET, null, Duration.ofMinutes(1))
                    .post("a", "{}")
                    .join();
            assertThat(mes.all())
                    .extracting(Receiver.Received::authorization)
                    .containsExactly(
                            "Basic QWxhZGRpbjpvcGVuIHNlc2FtZQ==",
                            "Basic YStiOnBAc3M6w7w=",
                            "Basic dG9rZW46",
                            "Bearer ${x}",
                            null);
        }
    }

    @Test
    void aReplyThatNeverEndsIsGivenUp() throws IOException {
        try (Receiver mes = new Receiver()) {
            mes.answer(Receiver.HANG);
            assertThat(new Webhook(mes.url(), SECRET, null, Duration.ofMillis(300))
                            .post("a", "{}")
                            .join()
                            .orElseThrow())
                    .startsWith("it did not respond within");
        }
    }

    @Test
    void badSettingsAreNamedWithoutBeingShown() {
        assertThatThrownBy(() -> new Webhook("not an address", SECRET, null, Duration.ZERO))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("NINEPOINT_MES_URL");
        assertThatThrownBy(() -> new Webhook("http://127.0.0.1/", SECRET, "Bearer hunter2\nX: y", Duration.ZERO))
                .hasMessageContaining("NINEPOINT_MES_AUTHORIZATION")
                .hasMessageNotContaining("hunter2");
        assertThatThrownBy(() -> new Signer("hunter2"))
                .hasMessageContaining("NINEPOINT_MES_SECRET")
                .hasMessageNotContaining("hunter2");
        assertThatThrownBy(() -> new Signer("whsec_?")).hasMessageContaining("base 64");
    }
}
