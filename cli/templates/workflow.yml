# It needs scrollproof among the devDependencies of your package.json.
name: scrollproof
on: [push, pull_request]
jobs:
  conformance:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with:
          node-version: 22
      - run: INSTALL
      # SETUP
      # Install here whatever your adapter needs.
      - run: |
          npx --no-install scrollproof adapter check SUBJECT
          npx --no-install scrollproof run SUBJECT EXPECTED_FAILURES --reporter github --reporter html
      - uses: actions/upload-artifact@v6
        if: always()
        with:
          name: scrollproof
          path: scrollproof-output
