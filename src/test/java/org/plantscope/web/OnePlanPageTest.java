package org.plantscope.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.plantscope.testing.ThreeFutures;

/** The figures are worked out in {@link ThreeFutures}. */
class OnePlanPageTest extends InBrowser {
    @Test
    void thePageShowsTheOnePlanAndSolvesASwitchInEveryFuture() throws Exception {
        open(site.finished("Region.xlsx", ThreeFutures.with(Map.of())));
        assertThat(browser.rows("#summary")).contains("One plan|3,800|4,200|4,800|4,250");
        browser.assertFits("one-plan-summary");

        browser.read("One plan");
        assertThat(browser.texts("#one-plan h2")).containsExactly("One plan");
        assertThat(browser.rows("#one-plan")).contains("Made for Central|3,000|3,000|40 t short in 2032|fails");
        browser.assertFits("one-plan");

        browser.read("Try it");
        assertThat(browser.texts("#try-it h2")).first().asString().endsWith("One plan");
        browser.click("Birch");
        browser.click("Solve this plan");
        browser.await("#plans h2", "Your plan: Birch on");
        assertThat(browser.rows("#plans")).contains("Central|4,800|4,200|600", "High|4,800|4,800|0");
        browser.assertFits("one-plan-yours");

        // A future's own plan is solved in that future alone, though it bears the likeliest one's name.
        browser.read("Try it");
        browser.pick("Scenario", "Central");
        browser.click("Cedar");
        browser.click("Solve this plan");
        browser.await("#plans h2", "Your plan from \"Central\": Cedar on");
        assertThat(browser.rows("#plans")).anyMatch(row -> row.contains("|5,400|3,000|2,400"));
    }
}
