package io.ninepoint.mes;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import io.ninepoint.input.BadInput;
import io.ninepoint.input.Serials;
import io.ninepoint.input.Words;
import io.ninepoint.panel.PanelModel;
import io.ninepoint.station.Busy;
import io.ninepoint.store.Sql;
import io.ninepoint.store.StoredJson;
import io.ninepoint.text.Text;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.microprofile.config.Config;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Asks the factory's MES whether a panel may be powered. */
@Singleton
public final class MesCheck {
    private static final Logger LOG = Logger.getLogger(MesCheck.class);
    private static final Duration TIMEOUT = Duration.ofSeconds(5);
    private static final int LONGEST_MESSAGE = 500;
    private static final ObjectMapper JSON = new ObjectMapper()
            .enable(com.fasterxml.jackson.core.JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    private final Sql sql;
    private final boolean configured;
    private final boolean runsWithoutAnswer;
    private final @Nullable Webhook endpoint;
    private final String problem;

    private record Question(
            String serial,
            String station,
            @Nullable String panel,
            @Nullable String recipe) {}

    private sealed interface Answer {}

    /** @param panel empty if the MES does not know the model */
    private record Allowed(String panel) implements Answer {}

    private record Refused(String message) implements Answer {}

    private record NoAnswer(Text cause) implements Answer {}

    /** Bad settings count as no answer, so that they never let a panel through unasked. */
    MesCheck(
            Sql sql,
            @ConfigProperty(name = "ninepoint.mes.check.url") Optional<String> url,
            @ConfigProperty(name = "ninepoint.mes.check.no-answer") Optional<String> noAnswer,
            @ConfigProperty(name = "ninepoint.mes.secret") Optional<String> secret,
            Config config) {
        this.sql = sql;
        configured = url.isPresent();
        runsWithoutAnswer = noAnswer.orElse("").strip().equalsIgnoreCase("run");
        Webhook made = null;
        String refusal = "";
        try {
            made = url.map(address -> new Webhook(
                            "NINEPOINT_MES_CHECK_URL",
                            address,
                            secret.map(Signer::new).orElse(null),
                            Authorization.given(config),
                            TIMEOUT))
                    .orElse(null);
        } catch (BadInput bad) {
            refusal = bad.wording().withoutFullStop().english();
            LOG.error("The MES check before a run is not available: " + refusal);
        }
        endpoint = made;
        problem = refusal;
    }

    public boolean isConfigured() {
        return configured;
    }

    /** Throws {@link Busy} if the MES refuses the panel, or does not answer: with no model, nothing can run. */
    public Optional<String> modelOf(String serial, String station, @Nullable String recipe) {
        return configured
                ? Optional.of(allowed(serial, ask(new Question(serial, station, null, recipe)))
                                .panel())
                        .filter(name -> !name.isEmpty())
                : Optional.empty();
    }

    /**
     * Gives false if there was no answer and the factory runs without one.
     *
     * @throws Busy if the panel must not start
     */
    public boolean require(String serial, String station, PanelModel model, String recipe) {
        Answer answer = ask(new Question(serial, station, model.model(), recipe));
        if (answer instanceof NoAnswer none && runsWithoutAnswer) {
            LOG.warnf("%s starts without the MES check: %s", serial, none.cause());
            return false;
        }
        String named = allowed(serial, answer).panel();
        if (!named.isEmpty() && !model.isCalled(named)) {
            throw new Busy(
                    Text.of("mes_other_model", serial, Words.quote(named), model.model()),
                    Text.of("remedy_check_model_scan"));
        }
        return true;
    }

    private Allowed allowed(String serial, Answer answer) {
        if (answer instanceof NoAnswer none) {
            throw new Busy(Text.of("mes_no_answer", serial, none.cause()), Text.of("remedy_mes_no_answer"));
        }
        if (answer instanceof Refused refused) {
            throw new Busy(
                    refused.message().isEmpty()
                            ? Text.of("mes_refused", serial)
                            : Text.of("mes_refused_because", serial, refused.message()),
                    isResultUndelivered(serial) ? Text.of("remedy_mes_backlog") : Text.of("remedy_mes_refused"));
        }
        return (Allowed) answer;
    }

    private boolean isResultUndelivered(String serial) {
        return !sql.list(
                        "select 1 from serial_spelling s join run r on r.serial = s.serial join outbox o on o.run_id = r.id"
                                + " where s.folded = ? limit 1",
                        List.of(Serials.folded(serial)),
                        row -> true)
                .isEmpty();
    }

    private Answer ask(Question question) {
        if (endpoint == null) {
            return new NoAnswer(Text.of("mes_settings_error", problem));
        }
        Webhook.Reply reply = endpoint.exchange(UUID.randomUUID().toString(), StoredJson.write(question))
                .join();
        JsonNode body = json(reply.body());
        JsonNode allow = body.path("allow");
        // A refusal stands under any status. Otherwise a factory that runs without an answer would run a refused panel.
        if (allow.isBoolean() ? !allow.booleanValue() : allow.asText().matches("(?i)false|no?|0")) {
            return new Refused(shown(body.path("message")));
        }
        if (reply.failure() != null) {
            return new NoAnswer(reply.failure());
        }
        return allow.booleanValue()
                ? new Allowed(shown(body.path("panel")))
                : new NoAnswer(Text.of("mes_reply_no_allow"));
    }

    private static JsonNode json(byte[] body) {
        try {
            return JSON.readTree(body);
        } catch (IOException notJson) {
            return MissingNode.getInstance();
        }
    }

    private static String shown(JsonNode value) {
        return value.asText("")
                .replaceAll("[\\p{C}\\s]+", " ")
                .strip()
                .replaceFirst("[.。]$", "")
                .codePoints()
                .limit(LONGEST_MESSAGE)
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString();
    }
}
