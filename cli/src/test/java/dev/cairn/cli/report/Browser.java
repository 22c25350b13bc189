package dev.cairn.cli.report;

import dev.cairn.matcher.internal.io.AtomicFiles;
import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.logging.Level;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.firefox.FirefoxDriver;
import org.openqa.selenium.firefox.FirefoxOptions;
import org.openqa.selenium.firefox.GeckoDriverService;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;
import org.openqa.selenium.remote.RemoteWebDriver;

/** A headless browser that is installed, so that Selenium downloads nothing. */
final class Browser implements AutoCloseable {
  private final RemoteWebDriver driver;

  private Browser(RemoteWebDriver driver) {
    this.driver = driver;
  }

  static Browser chromium() {
    ChromeOptions options = new ChromeOptions().setBinary(onPath("chromium"));
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--window-size=1300,1000");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    LoggingPreferences logging = new LoggingPreferences();
    logging.enable(LogType.BROWSER, Level.ALL);
    options.setCapability(ChromeOptions.LOGGING_PREFS, logging);
    return new Browser(
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(onPath("chromedriver")).build(),
            options));
  }

  static Browser firefox() {
    FirefoxOptions options = new FirefoxOptions().setBinary(onPath("firefox-esr").toPath());
    options.addArguments("-headless", "--width=1300", "--height=1000");
    options.addPreference("network.dns.disabled", true);
    return new Browser(
        new FirefoxDriver(
            new GeckoDriverService.Builder().usingDriverExecutable(onPath("geckodriver")).build(),
            options));
  }

  /** Opens the file afresh, with what follows the {@code #}. */
  void open(Path file, String fragment) {
    driver.get("about:blank");
    driver.get(file.toAbsolutePath().toUri() + "#" + fragment);
    await("h1");
  }

  /** No window gets as narrow as a phone, but a frame does. */
  void openOnPhone(Path file) {
    Path phone = file.resolveSibling("phone.html");
    AtomicFiles.writeText(
        phone,
        "<!DOCTYPE html><link rel=icon href=data:,><iframe width=360 height=740 src="
            + file.getFileName()
            + "></iframe>");
    driver.get(phone.toUri().toString());
    driver.switchTo().frame(0);
    await("h1");
  }

  /** Returns what the page has logged, where the driver can tell. */
  List<?> console() {
    return driver instanceof ChromeDriver
        ? driver.manage().logs().get(LogType.BROWSER).getAll()
        : List.of();
  }

  String run(String script, Object... arguments) {
    return String.valueOf(driver.executeScript(script, arguments));
  }

  /** Runs a script that passes its result to {@code done}. */
  String runUntilDone(String script) {
    driver.manage().timeouts().scriptTimeout(Duration.ofMinutes(2));
    return String.valueOf(driver.executeAsyncScript("const done = arguments[0];" + script));
  }

  List<WebElement> await(String selector) {
    driver.manage().timeouts().implicitlyWait(Duration.ofMinutes(1));
    List<WebElement> found = driver.findElements(By.cssSelector(selector));
    driver.manage().timeouts().implicitlyWait(Duration.ZERO);
    return found;
  }

  WebElement find(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  void press(String button) {
    find("[aria-label='" + button + "']").click();
  }

  void type(CharSequence... keys) {
    new org.openqa.selenium.interactions.Actions(driver).sendKeys(keys).perform();
  }

  String text(String selector) {
    return String.join("|", texts(selector));
  }

  List<String> texts(String selector) {
    return read(selector, "textContent");
  }

  List<String> read(String selector, String property) {
    Object values =
        driver.executeScript(
            "return [...document.querySelectorAll(arguments[0])].map(each => each."
                + property
                + ")",
            selector);
    return ((List<?>) values).stream().map(String::valueOf).toList();
  }

  @Override
  public void close() {
    driver.quit();
  }

  private static File onPath(String program) {
    return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
        .map(folder -> new File(folder, program))
        .filter(File::canExecute)
        .findFirst()
        .orElseThrow(() -> new IllegalStateException(program + " is not on the PATH"));
  }
}
