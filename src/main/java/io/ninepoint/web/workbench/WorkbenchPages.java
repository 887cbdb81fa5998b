package io.ninepoint.web.workbench;

import static java.util.Objects.requireNonNullElse;

import io.ninepoint.access.Actor;
import io.ninepoint.access.UserText;
import io.ninepoint.catalog.ChangeAlerts;
import io.ninepoint.catalog.History;
import io.ninepoint.catalog.Kind;
import io.ninepoint.catalog.RecipeFiles;
import io.ninepoint.catalog.Releases;
import io.ninepoint.catalog.Version;
import io.ninepoint.catalog.Versions;
import io.ninepoint.input.BadInput;
import io.ninepoint.input.Problem;
import io.ninepoint.input.Source;
import io.ninepoint.panel.PanelModel;
import io.ninepoint.recipe.Recipe;
import io.ninepoint.recipe.Route;
import io.ninepoint.scoring.InternalLimits;
import io.ninepoint.station.Busy;
import io.ninepoint.station.CorrectionFile;
import io.ninepoint.web.Replies;
import io.ninepoint.web.workbench.Reviews.Review;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.FormParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The list of all that is versioned, the editor, and a version with its review. */
@Path("/workbench")
@RolesAllowed("engineer")
public class WorkbenchPages {
    private static final String ONE = "{kind}/{name}/{number}";

    private final Versions versions;
    private final Releases releases;
    private final RecipeFiles files;
    private final Choices choices;
    private final Reviews reviews;
    private final ChangeAlerts alerts;
    private final SecurityIdentity identity;

    /** @param line the released version, if there is one */
    public record Entry(Version newest, @Nullable Version line, List<Version> drafts, String description) {}

    public record Section(Kind kind, List<Entry> entries) {}

    @CheckedTemplate(basePath = "workbench")
    static class Templates {
        static native TemplateInstance list(
                List<Section> sections,
                List<ChangeAlerts.Alert> alerts,
                String viewerPerson,
                List<Problem> problems,
                String error);

        static native TemplateInstance editor(
                Kind kind, @Nullable Version base, String text, Choices.Offer offer, Reference reference);

        static native TemplateInstance version(Review review, Choices.Offer offer, String error);
    }

    WorkbenchPages(
            Versions versions,
            Releases releases,
            RecipeFiles files,
            Choices choices,
            Reviews reviews,
            ChangeAlerts alerts,
            SecurityIdentity identity) {
        this.reviews = reviews;
        this.alerts = alerts;
        this.versions = versions;
        this.releases = releases;
        this.files = files;
        this.choices = choices;
        this.identity = identity;
    }

    @GET
    public Response list() {
        return Replies.page(200, overview(""));
    }

    @GET
    @Path("{kind}/new")
    public Response create(
            @PathParam("kind") Kind kind,
            @QueryParam("copy") @Nullable String copy,
            @QueryParam("run") @Nullable String run) {
        String text = Optional.ofNullable(copy)
                .map(name -> versions.history(kind, name))
                .map(history -> Choices.copyOf(history.released().orElse(history.newest())))
                .orElseGet(() ->
                        run == null || kind != Kind.CORRECTION ? choices.starter(kind) : choices.correctionMadeBy(run));
        return Replies.page(200, Templates.editor(kind, null, text, choices.offer(), Reference.of(kind)));
    }

    @GET
    @Path(ONE + "/edit")
    public Response edit(
            @PathParam("kind") Kind kind, @PathParam("name") String name, @PathParam("number") int number) {
        Version base = versions.history(kind, name).get(number);
        return Replies.page(200, Templates.editor(kind, base, base.text(), choices.offer(), Reference.of(kind)));
    }

    @GET
    @Path(ONE)
    public Response show(
            @PathParam("kind") Kind kind,
            @PathParam("name") String name,
            @PathParam("number") int number,
            @QueryParam("with") @Nullable Integer with) {
        return Replies.page(
                200, Templates.version(review(versions.history(kind, name), number, with), choices.offer(), ""));
    }

    @POST
    @Path(ONE + "/{decision: release|roll-back|retire|discard}")
    public Response decide(
            @PathParam("kind") Kind kind,
            @PathParam("name") String name,
            @PathParam("number") int number,
            @PathParam("decision") String decision,
            @FormParam("against") int against,
            @FormParam("reason") @DefaultValue("") String reason) {
        History history = versions.history(kind, name);
        Version version = history.get(number);
        try {
            if (reviews.question(decision, history, version).isPresent()) {
                UserText.required("the reason", reason, Releases.LONGEST_REASON);
            }
            return Replies.seeOther("/workbench/"
                    + releases.decide(Actor.of(identity), decision, version, against, reason)
                            .path());
        } catch (BadInput | Busy refusal) {
            return Replies.page(
                    409,
                    Templates.version(
                            review(versions.history(kind, name), number, null),
                            choices.offer(),
                            Replies.sentence(refusal)));
        }
    }

    @POST
    @Path("alerts/{id}/acknowledge")
    public Response acknowledge(@PathParam("id") String id) {
        try {
            alerts.acknowledge(Actor.of(identity), id);
            return Replies.seeOther("/workbench");
        } catch (Busy refusal) {
            return Replies.page(409, overview(Replies.sentence(refusal)));
        }
    }

    private TemplateInstance overview(String error) {
        List<Problem> problems = files.importFiles();
        return Templates.list(
                Stream.of(Kind.PANEL, Kind.LIMITS, Kind.ROUTE, Kind.CORRECTION, Kind.RECIPE)
                        .map(kind -> new Section(kind, entries(kind)))
                        .toList(),
                alerts.open(),
                Actor.of(identity).person(),
                problems,
                error);
    }

    private Review review(History history, int number, @Nullable Integer with) {
        return reviews.of(Actor.of(identity), history, number, with);
    }

    private List<Entry> entries(Kind kind) {
        return versions.all(kind).stream()
                .map(history -> new Entry(
                        history.newest(),
                        history.released().orElse(null),
                        history.drafts(),
                        describe(history.released().orElse(history.newest()))))
                .toList();
    }

    /** A text that an upgrade no longer accepts must still be listed, so that it can be fixed. */
    private static String describe(Version version) {
        try {
            Source source = version.source();
            return switch (version.kind()) {
                case PANEL -> {
                    PanelModel model = PanelModel.FORMAT.read(source).value();
                    yield model.maker() + ", " + model.timingName()
                            + (model.aliases().isEmpty() ? "" : "; also " + String.join(", ", model.aliases()));
                }
                case RECIPE ->
                    requireNonNullElse(Recipe.FORMAT.read(source).value().description(), "");
                case LIMITS -> {
                    InternalLimits limits = InternalLimits.FORMAT.read(source).value();
                    yield limits.factory() + ": "
                            + String.join(", ", limits.panels().keySet());
                }
                case CORRECTION -> {
                    CorrectionFile file = CorrectionFile.FORMAT.read(source).value();
                    yield file.panel() + ": " + file.meters().size()
                            + (file.meters().size() == 1 ? " meter" : " meters") + ", matched to "
                            + file.reference().title();
                }
                case ROUTE -> {
                    Route route = Route.FORMAT.read(source).value();
                    yield String.join(", ", route.panels()) + ": "
                            + String.join(
                                    " → ",
                                    route.stages().stream()
                                            .map(Route.Stage::recipe)
                                            .toList());
                }
            };
        } catch (BadInput bad) {
            return bad.getMessage();
        }
    }
}
