scrollproofExpectedFailures: 2
edition: 3
supports: [layout, between, fractional-sizes]
failures: {}
