package io.ninepoint.engine;

import io.ninepoint.input.BadInput;
import io.ninepoint.input.Document;
import io.ninepoint.input.Words;
import io.ninepoint.optics.Pattern;
import io.ninepoint.panel.Check;
import io.ninepoint.panel.Names;
import io.ninepoint.panel.Optics;
import io.ninepoint.panel.PanelModel;
import io.ninepoint.panel.Power;
import io.ninepoint.panel.Ratings;
import io.ninepoint.recipe.Step;
import io.ninepoint.text.Text;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Refuses a step that needs what the panel's file does not have, and names it.
 *
 * @param part where in the document the step is written
 */
public record ModelNeeds(PanelModel model, Document<?> document, Object part) {
    public static ModelNeeds of(PlanBuilder plan, Step step) {
        return new ModelNeeds(plan.model(), plan.job().recipe(), step);
    }

    public Optics optics() {
        return section("optics", model.statedOptics());
    }

    public Power power() {
        return section("power", model.statedPower());
    }

    public Ratings ratings() {
        return section("ratings", model.statedRatings());
    }

    public void limits() {
        if (model.limits().isEmpty()) {
            throw absent("limits");
        }
    }

    public Check check(String id) {
        return model.check(id)
                .orElseThrow(() -> refusal(
                        Text.of("plan_no_such_check", model.model(), Words.quote(id)),
                        Names.suggestion(id, model.checks().keySet())));
    }

    public Pattern picture(String name) {
        return model.pictures()
                .find(name)
                .orElseThrow(() -> refusal(
                        Text.of("plan_no_such_picture", model.model(), Words.quote(name)),
                        Names.suggestion(name, model.pictures().names())));
    }

    /** Those of these pictures that the panel's file defines, for {@link Task#pictures()}. */
    public Set<Pattern> ownPictures(List<String> names) {
        names.forEach(this::picture);
        return names.stream()
                .filter(model.pictureSpecs()::containsKey)
                .map(this::picture)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private <T> T section(String name, @Nullable T section) {
        if (section == null) {
            throw absent(name);
        }
        return section;
    }

    private BadInput absent(String section) {
        return refusal(Text.of("plan_needs_section", section, model.model()), Text.of("remedy_add_section", section));
    }

    private BadInput refusal(Text cause, Text remedy) {
        return new BadInput(List.of(document.problemAt(part, cause, remedy)));
    }
}
