package io.ninepoint.api;

import io.ninepoint.catalog.Catalog;
import io.ninepoint.input.Document;
import io.ninepoint.text.DisplayName;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** The names that a run may be started with. */
@Path("/api/v1")
@RolesAllowed("operator")
@Tag(name = "Catalog")
public class CatalogResource {
    private final Catalog catalog;

    /** @param tests the names of its reliability tests */
    public record PanelEntry(String name, String maker, List<String> aliases, List<String> tests) {}

    /** @param takesTest a run must name one of the panel's reliability tests */
    public record RecipeEntry(
            String name, DisplayName title, @Nullable String description, boolean takesTest) {}

    CatalogResource(Catalog catalog) {
        this.catalog = catalog;
    }

    @GET
    @Path("panels")
    @Operation(summary = "The panel models")
    public Items<PanelEntry> panels() {
        return new Items<>(catalog.panels().stream()
                .map(Document::value)
                .map(panel -> new PanelEntry(
                        panel.model(),
                        panel.maker(),
                        panel.aliases(),
                        List.copyOf(panel.reliability().tests().keySet())))
                .toList());
    }

    @GET
    @Path("recipes")
    @Operation(summary = "The recipes")
    public Items<RecipeEntry> recipes() {
        return new Items<>(catalog.recipes().stream()
                .map(Document::value)
                .map(recipe ->
                        new RecipeEntry(recipe.name(), recipe.displayName(), recipe.description(), recipe.takesTest()))
                .toList());
    }
}
