package dev.cairn.cli.report;

class FirefoxReportTest extends ReportChecks {
  @Override
  Browser start() {
    return Browser.firefox();
  }
}
