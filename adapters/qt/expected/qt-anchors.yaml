scrollproofExpectedFailures: 2
edition: 3
supports: [layout, later-target, fractional-sizes]
unsupported:
  - layout.edge-leans-on-itself
  - layout.of-three-rules-right-goes-last-of-all-across
  - layout.of-three-rules-right-goes-last-of-all-down
  - layout.third-rule-comes-before-old-one-goes-across
  - layout.third-rule-comes-before-old-one-goes-down
failures: {}
