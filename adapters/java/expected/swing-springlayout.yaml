scrollproofExpectedFailures: 2
edition: 3
supports: [layout, later-target, between]
unsupported:
  - layout.of-three-rules-right-goes-last-of-all-across
  - layout.of-three-rules-right-goes-last-of-all-down
  - layout.of-three-rules-width-goes-last-of-all-across
  - layout.of-three-rules-width-goes-last-of-all-down
  - layout.third-rule-comes-before-old-one-goes-across
  - layout.third-rule-comes-before-old-one-goes-down
  - layout.third-rule-comes-goes-across
  - layout.third-rule-comes-goes-down
failures:
  layout.each-of-2000-boxes-leans-on-next:
    clauses: [layout.finishes]
    at:
      - 'step 6002: layout.finishes, t: reading threw StackOverflowError'
    reason: A spring finds its value by recursion, a few frames for each link of a chain.
