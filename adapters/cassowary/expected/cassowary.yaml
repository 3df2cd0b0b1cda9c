scrollproofExpectedFailures: 2
edition: 2
supports: [layout, any-target, later-target, between, fractional-sizes]
failures: {}
