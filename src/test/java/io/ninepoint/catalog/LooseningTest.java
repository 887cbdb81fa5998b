package io.ninepoint.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import io.ninepoint.input.Document;
import io.ninepoint.input.Source;
import io.ninepoint.panel.PanelModel;
import io.ninepoint.panel.Panels;
import io.ninepoint.recipe.Route;
import io.ninepoint.scoring.InternalLimits;
import io.ninepoint.text.DisplayName;
import java.util.List;
import org.junit.jupiter.api.Test;

class LooseningTest {
    private static final List<PanelModel> MODELS =
            Panels.shipped().stream().map(Document::value).toList();

    @Test
    void limitsThatGoShowTheManufacturersInTheirPlaceAndTighterOnesAreNotListed() {
        InternalLimits before = limits("""
                GL650-C25-4K: { luminance: { min: 1600, guard: 40 } },
                P650QVN05.0: { uniformity: { max: 1.2 }, contrast: { min: 3300 }, gamma: { max: 2.4 } }""");
        InternalLimits after = limits("""
                LC650EGY: { luminance: { min: 1600.0, guard: 20 } },
                P650QVN05.0: { uniformity: { max: 1.25 }, contrast: { min: 3400 } }""");

        assertThat(Loosening.ofLimits(before, after, MODELS))
                .map(String::valueOf)
                .containsExactly(
                        "LC650EGY luminance guard band: 40 → 20",
                        "P650QVN05.0 uniformity max: 1.2 → 1.25",
                        "P650QVN05.0 gamma max: 2.4 → 2.5");
        assertThat(Loosening.ofLimits(before, null, MODELS))
                .map(String::valueOf)
                .contains("LC650EGY luminance min: 1600 → none", "P650QVN05.0 contrast min: 3300 → 3200");
    }

    @Test
    void aModelsWiderLimitsAreListedWithEveryChangeToHowItIsMeasuredOrPowered() {
        String after = Models.named(
                "M",
                "white-x: { typ: 0.280,",
                "white-x: { typ: 0.290,",
                "  contrast: { min: 3200, typ: 4000 }\n",
                "",
                "min: 400,",
                "min: 410,",
                "maker: AUO",
                "maker: Another",
                "absolute-max: 14",
                "absolute-max: 15");

        assertThat(Loosening.ofModel(model(Models.named("M")), model(after)))
                .map(String::valueOf)
                .containsExactly(
                        "M contrast min: 3200 → none",
                        "M white-x max: 0.310 → 0.320",
                        "M power/logic/volts/absolute-max: 14 → 15");
    }

    @Test
    void namesAndFirstTranslationsLoosenNothingButOtherInstructionsDo() {
        String file = """
                model: M
                maker: Test
                active-area: {width: 256, height: 144}
                timing: 1366x768@60
                bits: 8
                optics: {warm-up: 1 min, distance: 500}
                limits: {luminance: {min: 1}}
                checks: {tint: %s}
                reliability: {tests: {drop: {title: %s, stress: {guided: %s}}}}
                """;
        String labelled = "{formula: colour-uniformity, label: {zh-Hans: 色度}}";
        Document<PanelModel> plain = model(file.formatted("colour-uniformity", "Drop", "60 cm"));
        Document<PanelModel> named = model(file.formatted(labelled, "{ko: 낙하}", "{en: 60 cm, ko: 높이 60 cm}"));
        Document<PanelModel> lower =
                model(file.formatted(labelled, "Drop", "{instructions: {en: 60 cm, ko: 높이 6 cm}}"));

        assertThat(Loosening.ofModel(plain, named)).isEmpty();
        assertThat(Loosening.ofModel(named, lower))
                .map(String::valueOf)
                .containsExactly("M reliability/tests/drop/stress/guided: 높이 60 cm → 높이 6 cm");
    }

    @Test
    void aRouteIsLoosenedByFewerStagesOrModelsMoreAttemptsOrStationsOrAnotherOrder() {
        Route before = route(
                "LC650EGY, P650QVN05.0", "{ recipe: a, max-attempts: 2 }, { recipe: b }, { recipe: c, stations: [x] }");
        Route after = route("P650QVN05.0", "{ recipe: c, stations: [x, y] }, { recipe: a }, { recipe: d }");

        assertThat(Loosening.ofRoute(before, after, MODELS))
                .map(String::valueOf)
                .containsExactly(
                        "LC650EGY route: a, b, c → none",
                        "P650QVN05.0 attempts at a: 2 → no limit",
                        "P650QVN05.0 stage b: required → none",
                        "P650QVN05.0 stations for c: x → x, y",
                        "P650QVN05.0 order of stages: a, b, c → c, a, d");
        assertThat(Loosening.ofRoute(route("LC650EGY", "{ recipe: a }"), before, MODELS))
                .isEmpty();
    }

    @Test
    void aRouteIsLoosenedWhenOnlySomeSerialsFollowIt() {
        Route all = route("LC650EGY", "{ recipe: a }");
        Route some = new Route(
                "r", null, all.panels(), new PanelModel.Label("P-.*", DisplayName.literal("pilot")), all.stages());

        assertThat(Loosening.ofRoute(all, some, MODELS))
                .map(String::valueOf)
                .containsExactly("LC650EGY serials that follow the route: all → P-.*");
        assertThat(Loosening.ofRoute(some, all, MODELS)).isEmpty();
    }

    private static InternalLimits limits(String panels) {
        return InternalLimits.FORMAT
                .read(new Source("", "{ plant: P, panels: { " + panels + " } }"))
                .value();
    }

    private static Document<PanelModel> model(String text) {
        return PanelModel.FORMAT.read(new Source("", text));
    }

    private static Route route(String panels, String stages) {
        return Route.FORMAT
                .read(new Source("", "{ name: r, panels: [%s], stages: [%s] }".formatted(panels, stages)))
                .value();
    }
}
