scrollproofExpectedFailures: 2
edition: 3
failures: {}
