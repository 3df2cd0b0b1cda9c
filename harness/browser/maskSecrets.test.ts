import { expect, test } from '@jest/globals';
import { maskSecrets } from './maskSecrets.js';

test.each([
  ['http://ada:hush@host/a', 'http://ada:***@host/a'],
  ['http://ada:hu@sh@host/a@b', 'http://ada:***@host/a@b'],
  ['https://hush@host/', 'https://***@host/'],
  ['http://host/lab?reset&token=hush', 'http://host/lab?reset&token=***'],
  ['/a?apiKey=hush&page=2&X-Amz-Signature=hush', '/a?apiKey=***&page=2&X-Amz-Signature=***'],
  ['/a#access_token=hush&state=1', '/a#access_token=***&state=1'],
  ['/open/eyJa.eyJb.c-d/list', '/open/***/list'],
])('%s is shown as %s', (address, masked) => expect(maskSecrets(address)).toBe(masked));

test.each(['http://host/@me?monkey=1&author=ada', 'pages/a@2x.html?fault=thumb-short'])(
  '%s has no secret',
  (address) => expect(maskSecrets(address)).toBe(address),
);
