package dev.cairn.cli.report;

class ChromiumReportTest extends ReportChecks {
  @Override
  Browser start() {
    return Browser.chromium();
  }
}
