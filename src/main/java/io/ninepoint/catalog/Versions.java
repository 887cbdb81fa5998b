package io.ninepoint.catalog;

import io.ninepoint.access.Actor;
import io.ninepoint.access.Audit;
import io.ninepoint.access.UserText;
import io.ninepoint.catalog.TextValidator.ValidText;
import io.ninepoint.catalog.Version.State;
import io.ninepoint.input.BadInput;
import io.ninepoint.input.Words;
import io.ninepoint.store.Database;
import io.ninepoint.store.NotFound;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The stored versions. Saving only ever adds one, so people who edit at the same time overwrite nothing. */
@ApplicationScoped
public class Versions {
    private final Database database;
    private final Audit audit;

    Versions(Database database, Audit audit) {
        this.database = database;
        this.audit = audit;
    }

    public List<History> all(Kind kind) {
        List<Version> all = find("kind = ?1 order by lower(name), number desc", kind);
        return all.stream()
                .collect(Collectors.groupingBy(Version::name, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(History::new)
                .toList();
    }

    public List<Version> released(Kind kind) {
        return find("kind = ?1 and state = ?2 order by lower(name)", kind, State.RELEASED);
    }

    /** Costs one short query, which reads no text. */
    List<String> releasedIds(Kind kind) {
        return database.read(() -> VersionRow.getEntityManager()
                .createQuery(
                        "select id from VersionRow where kind = ?1 and state = ?2 order by lower(name)", String.class)
                .setParameter(1, kind)
                .setParameter(2, State.RELEASED)
                .getResultList());
    }

    Version byId(String id) {
        return find("id", id).get(0);
    }

    public History history(Kind kind, String name) {
        return known(kind, name).orElseThrow(() -> new NotFound(kind.noun(), name));
    }

    public Optional<History> known(Kind kind, String name) {
        List<Version> found = database.read(() ->
                VersionRow.history(kind, name).stream().map(VersionRow::version).toList());
        return found.isEmpty() ? Optional.empty() : Optional.of(new History(found));
    }

    /** Saving the text of a waiting draft again gives that draft, so a repeated request adds nothing. */
    public Version draft(Actor author, ValidText valid, String note, @Nullable Integer basedOn) {
        String why = UserText.optional("the note", note, 200);
        return database.write(() -> {
            Optional<History> history = known(valid.kind(), valid.name());
            if (history.flatMap(History::released)
                    .filter(each -> each.text().equals(valid.text()))
                    .isPresent()) {
                throw new BadInput(
                        "this text is the same as the released version", "Change the text before you save it");
            }
            if (basedOn != null
                    && (basedOn < 1
                            || basedOn
                                    > history.map(each -> each.newest().number())
                                            .orElse(0))) {
                throw new BadInput(
                        valid.name() + " has no version " + basedOn + " to use as the base",
                        "Specify an existing version, or no base version");
            }
            return history.stream()
                    .flatMap(each -> each.drafts().stream())
                    .filter(each -> each.text().equals(valid.text()))
                    .findFirst()
                    .orElseGet(() -> add(author, valid, why, basedOn));
        });
    }

    /** Only inside a write. */
    Version add(Actor author, ValidText valid, String note, @Nullable Integer basedOn) {
        Optional<Version> newest = known(valid.kind(), valid.name()).map(History::newest);
        VersionRow row = new VersionRow();
        row.id = UUID.randomUUID().toString();
        row.kind = valid.kind();
        row.name = newest.map(Version::name).orElse(valid.name());
        row.number = newest.map(Version::number).orElse(0) + 1;
        row.state = State.DRAFT;
        row.note = note;
        row.author = author.name();
        row.person = author.person();
        row.createdAt = System.currentTimeMillis();
        row.basedOn = basedOn;
        row.content = valid.text();
        row.persist();
        record(author, "draft", row.version(), note);
        return row.version();
    }

    void record(Actor who, String verb, Version version, String detail) {
        audit.record(who.name(), action(version.kind(), verb), version.title(), detail);
    }

    static String action(Kind kind, String verb) {
        return Words.kebab(kind.name()) + "." + verb;
    }

    private List<Version> find(String query, Object... parameters) {
        return database.read(() -> VersionRow.<VersionRow>list(query, parameters).stream()
                .map(VersionRow::version)
                .toList());
    }
}
