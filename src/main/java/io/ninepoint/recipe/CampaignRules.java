package io.ninepoint.recipe;

import io.ninepoint.input.Between;
import io.ninepoint.input.Default;
import io.ninepoint.input.Doc;
import io.ninepoint.input.Matches;
import java.time.Duration;
import java.util.List;

@Doc("Baseline optics, stress, read points and final optics for each sample of a campaign.")
public record CampaignRules(
        @Doc("The recipe for baseline, read points and final optics. It must warm up, and measure white at the centre.")
        @Matches
        @Default("optical")
        String optics,

        @Doc("Hours of steady stress after which the optics are measured, in addition to the final measurement.")
        @Between(min = 60, max = 3.6e7)
        @Default("[]")
        List<Duration> readPoints,

        @Doc("Limits on the change from the baseline.") DriftLimits drift) {}
