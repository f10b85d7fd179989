package org.plantscope.web;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class DraftPageTest extends InBrowser {
    @Test
    void rolesAreConfirmedBesideAPreviewAndTheScoresNeedNoSecondUpload() throws Exception {
        browser.send(site, "Register.csv", DraftRoutesTest.TABLE);
        browser.await("#understood", "Plantscope read 9 plants");

        assertThat(browser.texts("#problems")).isEmpty();
        assertThat(browser.texts("#roles tbody th")).hasSize(8).contains("<b>Birkhall</b>");
        assertThat(browser.texts("#roles .questions small")).containsExactly("3 of 9 missing", "6 of 9 missing");
        browser.assertFits("roles");

        browser.pick("Power", "other");
        browser.click("Score with these roles");
        browser.await("#roles .complaint", "at least one good output");
        browser.pick("Power", "good output");
        browser.pick("Capacity", "not used");
        browser.click("Score with these roles");

        browser.await("#problems", "Enter NOx in the 3 cells with no figure");
        assertThat(browser.texts("#roles thead th")).contains("Capacitynot used");
        browser.assertFits("gaps");
        browser.find("#leave-out").click();
        browser.click("Score with these roles");

        browser.await("#summary", "Dunmoor");
        assertThat(browser.texts("main").get(0)).contains("Cardle, Elsfield and Harlow");
    }

    @Test
    void theTableIsReadAnotherWayFromThePage() throws Exception {
        browser.send(site, "Register.csv", DraftRoutesTest.TABLE);
        browser.await("#understood", "'Anlage' names the plants");

        browser.find("#understood summary").click();
        browser.pick("Plant names", "Permit");
        browser.assertFits("choices");
        browser.click("Read it again");

        browser.await("#understood", "'Permit' names the plants");
        assertThat(browser.texts("#roles tbody th")).startsWith("EP/41");
    }
}
