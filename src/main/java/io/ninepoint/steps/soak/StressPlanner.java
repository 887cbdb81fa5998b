package io.ninepoint.steps.soak;

import static java.util.Objects.requireNonNullElse;

import io.ninepoint.engine.ModelNeeds;
import io.ninepoint.engine.PlanBuilder;
import io.ninepoint.input.BadInput;
import io.ninepoint.input.Document;
import io.ninepoint.input.Words;
import io.ninepoint.panel.Climate;
import io.ninepoint.panel.PanelModel;
import io.ninepoint.panel.Power;
import io.ninepoint.panel.Ratings;
import io.ninepoint.recipe.DriftLimits;
import io.ninepoint.recipe.Pictures;
import io.ninepoint.recipe.PowerCycle;
import io.ninepoint.recipe.Rest;
import io.ninepoint.recipe.Soak;
import io.ninepoint.recipe.Step;
import io.ninepoint.recipe.ThermalShock;
import io.ninepoint.station.PictureCycle;
import io.ninepoint.text.Text;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Plans the steps that stress a panel, within its ratings or with a declared reason to leave them. */
public final class StressPlanner {
    private final PlanBuilder plan;
    private final PanelModel model;
    private final Document<?> document;
    private final Object part;
    private final ModelNeeds needs;
    private final @Nullable Text overstress;

    /**
     * @param part where in the document the stress is written
     * @param overstress the reason given there for exceeding the ratings
     */
    StressPlanner(PlanBuilder plan, Document<?> document, Object part, @Nullable Text overstress) {
        this.plan = plan;
        this.model = plan.model();
        this.document = document;
        this.part = part;
        needs = new ModelNeeds(model, document, part);
        this.overstress = overstress;
    }

    private StressPlanner(PlanBuilder plan, Step step) {
        this(plan, plan.job().recipe(), step, plan.job().recipe().value().overstress());
    }

    public static void planSoak(Soak soak, PlanBuilder plan) {
        new StressPlanner(plan, soak).addSoak(soak.powered() ? Text.of("step_soak") : Text.of("step_storage"), soak);
    }

    public static void planThermalShock(ThermalShock shock, PlanBuilder plan) {
        new StressPlanner(plan, shock).addShock(shock);
    }

    public static void planRest(Rest rest, PlanBuilder plan) {
        plan.addStress(SoakTask.rest(Text.of("step_rest"), rest.duration(), rest.supervision()), false);
    }

    public static void planPowerCycle(PowerCycle cycle, PlanBuilder plan) {
        StressPlanner planner = new StressPlanner(plan, cycle);
        List<SoakTask.Phase> round = List.of(
                new SoakTask.Phase(null, true, cycle.on(), true), new SoakTask.Phase(null, false, cycle.off(), false));
        planner.add(new SoakTask(
                Text.of("step_power_cycling"),
                round,
                cycle.times(),
                null,
                cycle.supervision(),
                planner.operation(cycle.pictures(), null, null, null)));
    }

    void addSoak(Text title, Soak soak) {
        Climate climate = soak.climate();
        Ratings ratings = needs.ratings();
        List<Text> breaches = new ArrayList<>(climate == null ? List.of() : ratings.breaches(climate, soak.powered()));
        if (soak.logicVolts() != null) {
            voltageBreach(soak.logicVolts()).ifPresent(breaches::add);
        }
        permit(breaches);
        if (soak.drift() != null && soak.duration().compareTo(needs.optics().warmUp()) <= 0) {
            throw refusal(
                    Text.of("plan_soak_too_short_for_drift", model.optics().warmUp(), model.model()),
                    Text.of("remedy_soak_longer"));
        }
        add(new SoakTask(
                climate == null ? title : Text.of("step_at_climate", title, climate),
                List.of(new SoakTask.Phase(climate, soak.powered(), soak.duration(), true)),
                1,
                null,
                soak.supervision(),
                soak.powered()
                        ? operation(soak.pictures(), soak.logicVolts(), soak.luminanceEvery(), soak.drift())
                        : null));
    }

    void addShock(ThermalShock shock) {
        List<Climate> ends = List.of(new Climate(shock.cold(), null), new Climate(shock.hot(), null));
        permit(ends.stream()
                .flatMap(end -> needs.ratings().breaches(end, false).stream())
                .toList());
        add(new SoakTask(
                Text.of("step_thermal_shock", ends.get(0), ends.get(1)),
                ends.stream()
                        .map(end -> new SoakTask.Phase(end, false, shock.dwell(), true))
                        .toList(),
                shock.cycles(),
                shock.change(),
                shock.supervision(),
                null));
    }

    private void add(SoakTask task) {
        plan.addStress(task, task.staysLitAtRoom(model));
    }

    private SoakTask.Operation operation(
            Pictures pictures, @Nullable Double volts, @Nullable Duration luminanceEvery, @Nullable DriftLimits drift) {
        needs.ratings();
        PictureCycle cycle =
                PictureCycle.of(pictures.patterns().stream().map(needs::picture).toList(), pictures.dwell(), model);
        return new SoakTask.Operation(
                needs.power(),
                requireNonNullElse(volts, needs.power().logic().volts().typ()),
                cycle,
                needs.ownPictures(pictures.patterns()),
                luminanceEvery,
                drift);
    }

    /** Where a data sheet gives no absolute maximum, the highest voltage that it does give stands in for one. */
    private Optional<Text> voltageBreach(double volts) {
        Power.Volts rated = needs.power().logic().volts();
        double min = requireNonNullElse(rated.min(), rated.typ());
        double max = requireNonNullElse(rated.max(), rated.typ());
        double absolute = requireNonNullElse(rated.absoluteMax(), max);
        if (volts > absolute) {
            throw refusal(
                    Text.of("plan_over_absolute_maximum", Words.plain(volts), Words.plain(absolute), model.model()),
                    Text.of("remedy_lower_logic_volts"));
        }
        return volts < min || volts > max
                ? Optional.of(Text.of("rating_logic_volts", Words.plain(volts), Words.plain(min), Words.plain(max)))
                : Optional.empty();
    }

    private void permit(List<Text> breaches) {
        if (breaches.isEmpty()) {
            return;
        }
        Text what = Text.withSemicolons(breaches);
        if (overstress == null) {
            throw refusal(Text.of("plan_beyond_ratings", model.model(), what), Text.of("remedy_declare_overstress"));
        }
        plan.note("overstress", Text.of("note_overstress", what, overstress));
    }

    private BadInput refusal(Text cause, Text remedy) {
        return new BadInput(List.of(document.problemAt(part, cause, remedy)));
    }
}
