scrollproofExpectedFailures: 2
edition: 3
supports: [layout, any-target, later-target, between, fractional-sizes]
failures: {}
