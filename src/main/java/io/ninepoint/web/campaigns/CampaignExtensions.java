package io.ninepoint.web.campaigns;

import io.ninepoint.campaign.Campaign;
import io.ninepoint.campaign.Demonstration;
import io.ninepoint.campaign.SampleProgress;
import io.ninepoint.web.Messages;
import io.ninepoint.web.Outcome;
import io.quarkus.qute.TemplateExtension;

/** How a campaign reads in a template. */
@TemplateExtension
public final class CampaignExtensions {
    private CampaignExtensions() {}

    static Outcome outcome(Campaign campaign) {
        return switch (campaign.state()) {
            case ABANDONED -> Outcome.STOPPED;
            case FINISHED -> Outcome.valueOf(campaign.verdict().name());
            case RUNNING -> campaign.due().isEmpty() || campaign.plan().automatic() ? Outcome.RUNNING : Outcome.WAITING;
        };
    }

    static Outcome outcome(SampleProgress sample) {
        return Outcome.valueOf(sample.verdict().name());
    }

    static Outcome outcome(SampleProgress.StageProgress stage) {
        return switch (stage.status()) {
            case PASSED -> Outcome.PASS;
            case FAILED -> Outcome.FAIL;
            case DUE -> Outcome.WAITING;
            case LATER -> Outcome.IDLE;
            case UNDER_WAY ->
                Outcome.valueOf(stage.runs().stream()
                        .map(SampleProgress.Try::state)
                        .filter(state -> !state.ended())
                        .findFirst()
                        .orElseThrow()
                        .name());
        };
    }

    static long stagesDone(Campaign campaign) {
        return campaign.samples().stream()
                .mapToLong(sample -> sample.done()
                        ? sample.stages().size()
                        : sample.stages().stream()
                                .filter(stage -> stage.status() == SampleProgress.Status.PASSED)
                                .count())
                .sum();
    }

    static long stagesInAll(Campaign campaign) {
        return (long) campaign.samples().size() * campaign.plan().stages().size();
    }

    static long dueForStress(Campaign campaign) {
        return campaign.due().stream().filter(due -> due.stage().stress()).count();
    }

    /** What its sample size shows. */
    static String demonstrated(Campaign campaign) {
        return Demonstration.of(campaign)
                .map(shown -> Messages.local(shown.wording()))
                .orElseGet(() -> Messages.text("campaign_nothing_shown"));
    }
}
