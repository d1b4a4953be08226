package org.wordish.docs.browser;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.openqa.selenium.By;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.json.Json;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;
import org.openqa.selenium.support.ui.WebDriverWait;
import org.wordish.docs.Bash;
import org.wordish.docs.Needs;

/** A headless Chromium from the PATH. Nothing is downloaded, and it can look up no host's name. */
final class Browser implements AutoCloseable {
  /** Selenium warns when it has no DevTools bindings for the browser, which are not used. */
  private static final Logger SELENIUM = Logger.getLogger("org.openqa.selenium");

  final ChromeDriver driver;

  Browser() {
    Needs.programs("chromium", "chromedriver");
    File chromium = onPath("chromium");
    File chromedriver = onPath("chromedriver");
    SELENIUM.setLevel(Level.SEVERE);
    ChromeOptions options = new ChromeOptions().setBinary(chromium);
    options.addArguments(
        "--headless=new",
        "--disable-gpu",
        "--disable-dev-shm-usage",
        "--disable-background-networking",
        "--disable-component-update",
        "--no-proxy-server",
        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    LoggingPreferences logs = new LoggingPreferences();
    logs.enable(LogType.BROWSER, Level.WARNING);
    logs.enable(LogType.PERFORMANCE, Level.ALL);
    options.setCapability(ChromeOptions.LOGGING_PREFS, logs);
    ChromeDriverService service =
        new ChromeDriverService.Builder().usingDriverExecutable(chromedriver).build();
    driver = new ChromeDriver(service, options);
    reset();
  }

  /** A wide, light screen with scripts on, and empty logs. */
  void reset() {
    driver.get("about:blank");
    screen(1400, false);
    media("screen", "light");
    scripts(true);
    driver.manage().logs().get(LogType.BROWSER);
    driver.manage().logs().get(LogType.PERFORMANCE);
  }

  void screen(int width, boolean mobile) {
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", 800, "deviceScaleFactor", 1, "mobile", mobile));
  }

  void media(String type, String colours) {
    Map<String, String> scheme = Map.of("name", "prefers-color-scheme", "value", colours);
    driver.executeCdpCommand(
        "Emulation.setEmulatedMedia", Map.of("media", type, "features", List.of(scheme)));
  }

  void scripts(boolean on) {
    driver.executeCdpCommand("Emulation.setScriptExecutionDisabled", Map.of("value", !on));
  }

  WebElement find(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  List<WebElement> all(String selector) {
    return driver.findElements(By.cssSelector(selector));
  }

  /** The texts of the matching elements that can be seen. */
  List<String> shown(String selector) {
    return all(selector).stream().filter(WebElement::isDisplayed).map(WebElement::getText).toList();
  }

  /** Scrolls first, since the header covers what is at the top of the window. */
  void click(String selector) {
    driver.executeScript("arguments[0].scrollIntoView({block: 'center'})", find(selector));
    find(selector).click();
  }

  void await(BooleanSupplier condition) {
    new WebDriverWait(driver, Duration.ofSeconds(60), Duration.ofMillis(50))
        .ignoring(WebDriverException.class)
        .until(unused -> condition.getAsBoolean());
  }

  /** For a test that has just shown the page a missing file on purpose. */
  void forgetErrors() {
    driver.manage().logs().get(LogType.BROWSER);
  }

  void assertNoErrorAndNoOtherHost() {
    List<String> faults = new ArrayList<>();
    driver.manage().logs().get(LogType.BROWSER).forEach(entry -> faults.add(entry.getMessage()));
    for (LogEntry entry : driver.manage().logs().get(LogType.PERFORMANCE)) {
      Map<?, ?> event = new Json().toType(entry.getMessage(), Json.MAP_TYPE);
      Map<?, ?> parameters = (Map<?, ?>) ((Map<?, ?>) event.get("message")).get("params");
      if (parameters.get("request") instanceof Map<?, ?> request
          && request.get("url") instanceof String url
          && url.startsWith("http")
          && !URI.create(url).getHost().equals("127.0.0.1")) {
        faults.add("a request to " + url);
      }
    }
    assertEquals(List.of(), faults);
  }

  @Override
  public void close() {
    driver.quit();
  }

  private static File onPath(String program) {
    return new File(Bash.run(Path.of("."), "type -P " + program));
  }
}
