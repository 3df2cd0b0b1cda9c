const { describeScenarios, toMatchGolden } = require('scrollproof/jest');

expect.extend({ toMatchGolden });
describeScenarios({ paths: ['scenarios'], goldenDir: 'golden' });

test('the widget', () => {
  const data = Uint8Array.from({ length: 4 * 6 * 4 }, (_, at) => (at % 4 === 3 ? 255 : at * 2));
  expect({ width: 6, height: 4, data }).toMatchGolden();
  expect({ width: 4, height: 6, data }).toMatchGolden();
  expect({ width: 6, height: 4, data }).toMatchGolden('named');
});
