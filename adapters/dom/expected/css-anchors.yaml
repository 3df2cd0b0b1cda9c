scrollproofExpectedFailures: 2
edition: 2
supports: [layout, between, fractional-sizes]
failures: {}
