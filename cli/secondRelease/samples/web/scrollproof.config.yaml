scrollproofConfig: 1
# URLs, or HTML files. "npx scrollproof check" judges every scrolling area of each.
pages:
  - http://localhost:5173
# ignore: [.carousel]
# window: 390x844
# expectedFailures: scrollproof-known.yaml
