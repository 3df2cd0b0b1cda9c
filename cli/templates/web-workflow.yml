# It needs scrollproof among the devDependencies of your package.json.
name: scrollproof-web
on: [push, pull_request]
jobs:
  check:
    runs-on: ubuntu-latest # It comes with Chrome and Firefox.
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with:
          node-version: 22
      - run: INSTALL
      # Start here whatever serves the pages of scrollproof.config.yaml.
      - run: |
          npm run dev &
          curl --silent --output /dev/null --retry 60 --retry-delay 1 --retry-connrefused http://localhost:5173
      - run: npx --no-install scrollproof check --reporter github --reporter html
      - uses: actions/upload-artifact@v6
        if: always()
        with:
          name: scrollproof-web
          path: scrollproof-output
