package org.sinew.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.chrome.ChromeDriver;

/** Gives the tests of a page a browser, and fails any of them that makes it log something. */
abstract class PageInBrowser {
    static ChromeDriver browser;

    @TempDir
    Path folder;

    @BeforeAll
    static void startBrowser() {
        browser = Browser.start();
    }

    @AfterAll
    static void stopBrowser() {
        browser.quit();
    }

    /** The page's policy forbids every request, so an attempt at one would be logged too. */
    @AfterEach
    void nothingWasLogged() {
        assertThat(browser.manage().logs().get("browser").getAll()).isEmpty();
    }
}
