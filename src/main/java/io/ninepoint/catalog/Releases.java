package io.ninepoint.catalog;

import io.ninepoint.access.Actor;
import io.ninepoint.access.UserText;
import io.ninepoint.catalog.Effects.Effect;
import io.ninepoint.catalog.Version.State;
import io.ninepoint.input.KeyChange;
import io.ninepoint.station.Busy;
import io.ninepoint.store.Database;
import io.ninepoint.text.Term;
import io.ninepoint.text.Text;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The changes of a version's state, which decide what the line runs. Runs in progress keep their own copy. */
@ApplicationScoped
public class Releases {
    public static final int LONGEST_REASON = 200;

    private static final int LOOSENINGS_LISTED = 40;
    private static final Effect NO_EFFECT = new Effect(List.of(), false);

    private final Database database;
    private final Versions versions;
    private final TextValidator validator;
    private final ReleaseRules rules;
    private final Effects effects;
    private final ChangeAlerts alerts;
    private final Event<ModelsReleased> announcement;

    /** @param against the released version that this one was compared with; 0 for none */
    private record Decision(Actor who, String verb, Version version, int against, String reason) {}

    Releases(
            Database database,
            Versions versions,
            TextValidator validator,
            ReleaseRules rules,
            Effects effects,
            ChangeAlerts alerts,
            Event<ModelsReleased> announcement) {
        this.database = database;
        this.versions = versions;
        this.validator = validator;
        this.rules = rules;
        this.effects = effects;
        this.alerts = alerts;
        this.announcement = announcement;
    }

    /**
     * @param against the released version that this one was compared with; 0 for none
     * @param reason it may be empty
     */
    public Version decide(Actor who, String verb, Version version, int against, String reason) {
        Decision decision =
                new Decision(who, verb, version, against, UserText.optional("the reason", reason, LONGEST_REASON));
        Version decided =
                switch (verb) {
                    case "release" -> release(decision);
                    // A version that two people have already agreed on needs only one to bring it back.
                    case "roll-back" -> putOnLine(decision, State.RETIRED);
                    case "retire" -> database.write(() -> retire(decision));
                    case "discard" ->
                        database.write(
                                () -> become(row(version, State.DRAFT), State.DISCARDED, decision, "", NO_EFFECT));
                    default -> throw new IllegalArgumentException(verb);
                };
        alerts.refresh();
        if (decided.kind() == Kind.PANEL) {
            announcement.fire(new ModelsReleased());
        }
        return decided;
    }

    /** For a file that needs no second person. Only inside a write. */
    void releaseFile(Actor origin, Version draft) {
        History history = versions.history(draft.kind(), draft.name());
        replace(history, row(draft, State.DRAFT), new Decision(origin, "release", draft, 0, ""));
    }

    private Version release(Decision decision) {
        if (decision.version().person().equals(decision.who().person())) {
            throw new Busy(Text.of("server_you_cannot_release"), Text.of("remedy_ask_another_engineer"));
        }
        return putOnLine(decision, State.DRAFT);
    }

    private Version putOnLine(Decision decision, State from) {
        Version version = decision.version();
        validator.read(version.kind(), version.name(), version.source());
        return database.write(() -> {
            VersionRow row = row(version, from);
            History history = versions.history(version.kind(), version.name());
            Optional<Version> current = history.released();
            if (current.map(Version::number).orElse(0) != decision.against()) {
                throw new Busy(
                        Text.of(
                                "server_released_version_changed",
                                current.map(each -> Text.literal(each.title())).orElse(Text.of("server_no_version"))),
                        Text.of("remedy_look_differences_again"));
            }
            rules.requireReleasable(version);
            return replace(history, row, decision);
        });
    }

    private Version replace(History history, VersionRow row, Decision decision) {
        Version version = history.get(row.number);
        String who = decision.who().name();
        Effect effect = effects.ofPuttingOnLine(history, version);
        Optional<Version> current = history.released();
        current.ifPresent(each -> row(each, State.RELEASED).become(State.RETIRED, who));
        if (version.state() == State.DRAFT) {
            row.replaced = current.map(Version::number).orElse(null);
            history.drafts().stream()
                    .filter(earlier -> earlier.number() < version.number() && history.descends(version, earlier))
                    .forEach(earlier -> row(earlier, State.DRAFT).become(State.DISCARDED, who));
        }
        String detail = "written by " + version.author()
                + current.map(each -> "; replaces v" + each.number()).orElse("");
        return become(row, State.RELEASED, decision, detail, effect);
    }

    private Version retire(Decision decision) {
        VersionRow row = row(decision.version(), State.RELEASED);
        rules.requireRetirable(decision.version());
        return become(row, State.RETIRED, decision, "", effects.ofRetiring(decision.version()));
    }

    /** The change, its audit entry and its alert are stored together or not at all. */
    private Version become(VersionRow row, State next, Decision decision, String detail, Effect effect) {
        row.become(next, decision.who().name());
        String loosens = KeyChange.summary(effect.loosens(), LOOSENINGS_LISTED);
        versions.record(
                decision.who(),
                decision.verb(),
                decision.version(),
                Stream.of(
                                detail,
                                decision.reason().isEmpty() ? "" : "reason: " + decision.reason(),
                                loosens.isEmpty() ? "" : "may loosen: " + loosens)
                        .filter(part -> !part.isEmpty())
                        .collect(Collectors.joining("; ")));
        if (effect.raisesAlert()) {
            alerts.raise(decision.who(), decision.verb(), decision.version(), decision.reason(), loosens);
        }
        return row.version();
    }

    private static VersionRow row(Version version, State expected) {
        VersionRow row = VersionRow.find(
                        "kind = ?1 and name = ?2 and number = ?3", version.kind(), version.name(), version.number())
                .singleResult();
        if (row.state != expected) {
            throw new Busy(
                    Text.of("server_version_state", version.title(), describe(row.state), describe(expected)),
                    Text.of("remedy_look_history_again"));
        }
        return row;
    }

    private static Text describe(State state) {
        return state == State.DRAFT ? Text.of("server_a_draft") : Term.of(state);
    }
}
