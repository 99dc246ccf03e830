// Writes the part of Jest's JSON report that Assay reads.
const fs = require("node:fs");

module.exports = class {
  onRunComplete(_, run) {
    const testResults = run.testResults.map((file) => ({
      name: file.testFilePath,
      status: file.testExecError || file.numFailingTests > 0 ? "failed" : "passed",
      message: file.failureMessage,
      assertionResults: file.testResults.map((test) => ({ ...test, failureDetails: undefined })),
    }));
    fs.writeFileSync(process.env.ASSAY_REPORT, JSON.stringify({ testResults }));
  }
};
