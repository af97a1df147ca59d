package io.pinchline.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** Headless Chromium. Without it a test is skipped, unless the property browser.required is set. */
final class Browser {
    private Browser() {}

    static ChromeDriver start(Path downloads) {
        Optional<File> browser = find("chromium", "chromium-browser", "google-chrome");
        Optional<File> driver = find("chromedriver");
        boolean found = browser.isPresent() && driver.isPresent();
        assertThat(found || System.getProperty("browser.required") == null)
                .as("Chromium and chromedriver are on the PATH")
                .isTrue();
        assumeTrue(found, "Chromium or chromedriver is not installed");
        ChromeOptions options = new ChromeOptions().setBinary(browser.orElseThrow());
        options.addArguments(
                "--headless=new",
                "--window-size=1440,900",
                "--disable-dev-shm-usage",
                "--disable-background-networking",
                "--disable-component-update");
        if (System.getProperty("user.name").equals("root")) {
            // Chromium does not start as root otherwise.
            options.addArguments("--no-sandbox");
        }
        options.setExperimentalOption("prefs", Map.of("download.default_directory", downloads.toString()));
        return new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(driver.orElseThrow())
                        .build(),
                options);
    }

    private static Optional<File> find(String... names) {
        return Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getenv("PATH"))
                .flatMap(folder -> Arrays.stream(names).map(name -> new File(folder, name)))
                .filter(File::canExecute)
                .findFirst();
    }
}
