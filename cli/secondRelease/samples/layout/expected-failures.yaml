scrollproofExpectedFailures: 2
edition: 2
failures: {}
