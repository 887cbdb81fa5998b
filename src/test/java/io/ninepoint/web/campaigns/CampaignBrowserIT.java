package io.ninepoint.web.campaigns;

import static org.assertj.core.api.Assertions.assertThat;

import io.ninepoint.Server;
import io.ninepoint.web.Browser;
import org.junit.jupiter.api.Test;

class CampaignBrowserIT {
    @Test
    void anEngineerSetsOneUpAndFollowsItToItsVerdict() {
        Browser.assumeInstalled();
        Server server = Server.sharedDemo();
        try (Browser browser = new Browser(server)) {
            browser.open("/signin");
            browser.click("button[value=engineer-1]");
            browser.find("#line");
            browser.open("/campaigns/new?panel=P650QVN05.0");
            browser.choose("test", "drop");
            browser.awaitText("select[name=stressStation]", "optical-1");
            browser.choose("test", "hot-operation");
            browser.until(
                    () -> assertThat(browser.find("select[name=stressStation]").getText())
                            .contains("chamber-1")
                            .doesNotContain("optical-1", "rack-1"));
            browser.open("/campaigns/new?panel=P0650VGF2MA30");
            browser.choose("test", "hot-operation");
            browser.find("input[name=lot]").sendKeys("<i>lot</i>");
            browser.find("textarea[name=samples]").sendKeys("DIM-<b>1</b>");
            browser.click("main button.primary");

            browser.awaitText("#due", "DIM-<b>1</b>", "Baseline optics", "Optical station 1");
            browser.open("/");
            browser.awaitText(".attention", "DIM-<b>1</b> of lot <i>lot</i> is due");
            browser.click(".attention a[href^='/campaigns']");
            browser.click("#due button");
            browser.awaitText("#campaign", "<i>lot</i>", "DIM-<b>1</b> failed", "Luminance", "before and after");
            assertThat(browser.texts("#due")).isEmpty();
            assertThat(browser.errors()).isEmpty();
        }
    }
}
