scrollproofExpectedFailures: 1
failures: {}
