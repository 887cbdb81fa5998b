package io.ninepoint.web.campaigns;

import static java.util.Objects.requireNonNullElse;

import io.ninepoint.campaign.AbleStations;
import io.ninepoint.campaign.CampaignRequest;
import io.ninepoint.campaign.Campaigns;
import io.ninepoint.catalog.Catalog;
import io.ninepoint.input.BadInput;
import io.ninepoint.input.Document;
import io.ninepoint.input.Words;
import io.ninepoint.line.live.StationView;
import io.ninepoint.panel.PanelModel;
import io.ninepoint.panel.ReliabilityTest;
import io.ninepoint.recipe.Recipe;
import io.ninepoint.time.Durations;
import io.ninepoint.web.Messages;
import jakarta.ws.rs.FormParam;
import java.util.Comparator;
import java.util.List;

/** A new campaign, as typed. */
public record CampaignForm(
        @FormParam("panel") String panel,
        @FormParam("lot") String lot,
        @FormParam("recipe") String recipe,
        @FormParam("test") String test,
        @FormParam("hours") String hours,
        @FormParam("samples") String samples,
        @FormParam("opticalStation") String opticalStation,
        @FormParam("stressStation") String stressStation,
        @FormParam("automatic") boolean automatic) {

    /** A field that is empty or absent arrives as null. */
    public CampaignForm {
        panel = requireNonNullElse(panel, "");
        lot = requireNonNullElse(lot, "");
        recipe = requireNonNullElse(recipe, "reliability");
        test = requireNonNullElse(test, "");
        hours = requireNonNullElse(hours, "");
        samples = requireNonNullElse(samples, "");
        opticalStation = requireNonNullElse(opticalStation, "");
        stressStation = requireNonNullElse(stressStation, "");
    }

    /** @param model the one chosen, whose tests these are */
    public record Choices(
            List<String> models,
            PanelModel model,
            List<Test> tests,
            List<String> recipes,
            List<Offer> offers,
            Offer chosen,
            boolean simulated) {}

    /** The stations for one recipe and test. */
    public record Offer(String recipe, String test, AbleStations stations) {}

    public record Test(String id, String title, String conditions) {}

    static CampaignForm blank(String panel) {
        return new CampaignForm(panel, "", "reliability", "", "", "", "", "", false);
    }

    CampaignRequest request() {
        String length = hours.strip().replace(',', '.');
        if (!length.matches("|[0-9]{1,6}([.][0-9]{1,6})?")) {
            throw new BadInput(
                    Messages.text("campaign_not_hours", Words.quote(hours)), Messages.text("campaign_not_hours_help"));
        }
        return new CampaignRequest(
                panel,
                lot,
                recipe,
                test,
                length.isEmpty() ? null : Double.valueOf(length),
                samples.lines().filter(each -> !each.isBlank()).toList(),
                opticalStation,
                stressStation,
                automatic);
    }

    Choices choices(Catalog catalog, Campaigns campaigns, List<StationView> views) {
        List<PanelModel> models = catalog.panels().stream().map(Document::value).toList();
        PanelModel model =
                models.stream().filter(each -> each.isCalled(panel)).findFirst().orElse(models.get(0));
        List<String> recipes = catalog.recipes().stream()
                .map(Document::value)
                .filter(each -> each.campaign() != null)
                .map(Recipe::name)
                .toList();
        List<Offer> offers = recipes.stream()
                .flatMap(name -> model.reliability().tests().keySet().stream()
                        .map(id -> new Offer(name, id, campaigns.ableStations(model.model(), name, id))))
                .toList();
        Offer chosen = offers.stream()
                .min(Comparator.comparing((Offer offer) -> !offer.recipe().equals(recipe))
                        .thenComparing(offer -> !offer.test().equals(test)))
                .orElse(new Offer("", "", new AbleStations(List.of(), List.of(), null)));
        return new Choices(
                models.stream().map(PanelModel::model).toList(),
                model,
                model.reliability().tests().entrySet().stream()
                        .map(each -> new Test(
                                each.getKey(),
                                Messages.local(each.getValue().title()),
                                conditionsOf(each.getValue().stress())))
                        .toList(),
                recipes,
                offers,
                chosen,
                views.stream().anyMatch(StationView::simulated));
    }

    private static String conditionsOf(ReliabilityTest.Stress stress) {
        if (stress instanceof ReliabilityTest.Hold hold) {
            return Messages.text(
                    hold.powered() ? "campaign_operating" : "campaign_storage",
                    hold.climate(),
                    hold.duration() == null
                            ? Messages.text("campaign_hours_required")
                            : Words.plain(Durations.seconds(hold.duration()) / 3600) + " h");
        }
        if (stress instanceof ReliabilityTest.ThermalShock shock) {
            return Messages.text(
                    "campaign_cycles", shock.cycles(), Words.plain(shock.cold()), Words.plain(shock.hot()));
        }
        return Messages.text("campaign_guided");
    }
}
