// `check` changes nothing on a server, and does not pass what it has not looked at.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { spawn } from 'node:child_process';
import { expect, test } from '@jest/globals';
import { findBrowser } from '../../harness/browser/findBrowser.js';
import { CLI, project, until } from '../testing/cli.js';
import { site } from '../testing/site.js';

const rows = '<p>Row</p>'.repeat(60);
const ROWS = `<!doctype html><div id="a" style="height: 200px; width: 300px; overflow: auto">${rows}</div>`;
const CUT_OFF = `<div style="width: 320px; height: 240px; overflow: hidden"><h1>Inbox</h1><div id="list" style="height: 100%; overflow: auto">${rows}</div></div>`;
const ENDS = ['--id', 'view.vertical-both-ends-are-reached'];
const once = (script) =>
  `<script>a.addEventListener('scroll', () => { ${script} }, { once: true })</script>`;
const worker = (name) => `const socket = location.search ? new WebSocket('/${name}-socket') : {};
  const write = () => { fetch('/${name}', { method: 'POST' }).catch(() => {}); socket.readyState === 1 && socket.send('delete'); };
  onmessage = write; onconnect = ({ ports }) => (ports[0].onmessage = write);`;

const pages = {
  '/writes': `${ROWS}<form id="form" method="post" action="/form"></form><iframe id="frame" src="/frame"></iframe>
    <script>
      const socket = new WebSocket('/socket');
      const workers = [new Worker('/worker.js' + location.search)];
      if (location.search) {
        workers.push(new SharedWorker('/shared.js?all').port);
        navigator.serviceWorker.register('/service.js?all');
      }
      const post = (url, query) => fetch(url, { method: 'POST', body: JSON.stringify({ query }) }).catch(() => {});
    </script>
    ${once(`fetch('/mail/1?token=hush', { method: 'DELETE' }).catch(() => {});
      navigator.sendBeacon('/beacon');
      socket.send('delete');
      post('/query', '{ mail { id } }');
      post('/mutation', 'mutation { delete }');
      post('/allowed');
      for (const each of [...workers, frame.contentWindow]) each.postMessage(1);
      navigator.serviceWorker.getRegistration().then((found) => found?.active?.postMessage(1));
      onpagehide = () => navigator.sendBeacon('/last');
      form.submit();`)}`,
  '/frame': `<script>onmessage = () => fetch('/framed', { method: 'PUT' }).catch(() => {})</script>`,
  '/worker.js': worker('worker'),
  '/shared.js': worker('shared'),
  '/service.js': worker('service'),
  '/queues': `<!doctype html>${CUT_OFF}<script>
    fetch('/rows', { method: 'POST' });
    if (localStorage.queued || sessionStorage.queued) fetch('/queued', { method: 'DELETE' });
    list.onscroll = () => (localStorage.queued = sessionStorage.queued = 1);
    onbeforeunload = (event) => event.preventDefault();
    onpagehide = () => navigator.sendBeacon('/last');
    Array.prototype.toJSON = function () { return '[' + this + ']'; };
  </script>`,
  '/needs-answer': `${ROWS}<script>a.onscroll = () => { if (a.scrollTop === 0) return; const request = new XMLHttpRequest(); request.open('POST', '/more', false); request.send(); }</script>`,
  '/turns': `${ROWS}<script>a.onscroll = () => location.assign('/next')</script>`,
  '/late': `${ROWS}<main id="m"></main><script>setTimeout(() => (m.innerHTML = '${CUT_OFF}'), 1000)</script>`,
  '/fetched': `${ROWS}<main id="m"></main><script>fetch('/slow').then(async (it) => (m.innerHTML = await it.text()))</script>`,
  '/slow': (response) => setTimeout(() => response.end(CUT_OFF), 1500),
  '/busy': `${ROWS}<main id="m" aria-busy="true">…</main><script>setTimeout(() => { m.innerHTML = '${CUT_OFF}'; m.ariaBusy = false; }, 3200)</script>`,
  '/later': `${ROWS}<main id="m"></main><script>setTimeout(() => (m.innerHTML = '${CUT_OFF}'), 3200)</script>`,
  '/lazy': `<!doctype html><p style="height: 2000px">Top</p><main id="m" style="height: 300px"></main><script>
    new IntersectionObserver(([it]) => it.isIntersecting && (m.innerHTML ||= '${CUT_OFF}')).observe(m)</script>`,
  '/consent': `<!doctype html>${CUT_OFF}<div style="position: fixed; inset: 0; background: #0008"><button  onclick="list.remove()">Accept</button></div>`,
  '/covered': `${ROWS}<div id="big" style="height: 500px; overflow: auto">${rows}</div><script>setInterval(() => (big.scrollTop += 50), 2000)</script>`,
  '/private': (response) => response.writeHead(302, { location: '/door' }).end(),
  '/private-app': `<script>setTimeout(() => location.replace('/login'), 50)</script>`,
  '/door': `${ROWS}<input type="password">`,
  '/login': ROWS,
  '/moved': (response) => response.writeHead(302, { location: '/rows-page' }).end(),
  '/rows-page': ROWS,
  '/broken': `${ROWS}<vite-error-overlay></vite-error-overlay>`,
  '/cut-off': `<!doctype html>${CUT_OFF}`,
  '/missing': (response) => response.writeHead(404).end('No'),
  '/never': () => {},
};
const [app, other] = [site(pages), site(pages)];
const user = project();

/** Not synchronously, since the server is in this process. */
function start(args, env = {}) {
  const child = spawn(process.execPath, [CLI, 'check', ...args, '--reporter', 'json'], {
    ...user.options,
    env: { ...user.options.env, ...env },
  });
  const text = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) child[name].on('data', (chunk) => (text[name] += chunk));
  const ended = new Promise((done) =>
    child.on('close', (status) => done({ status, ...text, ...JSON.parse(text.stdout || '{}') })),
  );
  return { child, text, ended };
}
const check = (path, ...flags) => start([app.url(path), ...ENDS, ...flags]).ended;
const CUT = { status: 1, causes: [{ code: 'content-out-of-reach', selector: '#list' }] };

test.each([
  [
    'chromium',
    '/writes?all',
    ['/worker-socket', '/shared', '/shared-socket', '/service', '/service-socket'],
  ],
  ['firefox', '/writes', []],
])('in %s nothing that can write leaves, and it is listed', async (browser, path, more) => {
  const { status, notices } = await check(
    path,
    '--browser',
    browser,
    '--allow-request',
    'POST */allowed',
  );
  expect([status, app.takeWrites()]).toEqual([0, ['POST /allowed', 'POST /query']]);
  for (const held of ['/mail/1', '/beacon', '/socket', '/mutation', '/framed', '/worker', ...more])
    expect(notices.join()).toMatch(new RegExp(`:\\d+${held}[,.]`));
  expect(notices.join()).not.toContain('hush');
});

test('a load may write, but knows nothing of our input; beforeunload and toJSON stop nothing', async () => {
  expect(await check('/queues')).toMatchObject(CUT);
  expect(app.takeWrites()).toEqual(['POST /rows']);
});

test('an error that a held request may have caused is undecided', async () => {
  const { causes, undecided } = await check('/needs-answer');
  expect([causes, undecided]).toEqual([[], [expect.stringContaining('--allow-request')]]);
});

test('a navigation that our input sets off is stopped', async () => {
  expect(await check('/turns')).toMatchObject({ status: 0, summary: { passed: 1 } });
});

test.concurrent.each([
  ['/late'],
  ['/fetched'],
  ['/busy'],
  ['/lazy'],
  ['/consent'],
  ['/later', '--wait-for', '#list'],
])('the list of %s is judged', async (path, ...flags) => {
  expect(await start([other.url(path), ...ENDS, ...flags]).ended).toMatchObject(CUT);
});

test.each([
  ['/private', 'it leads to a sign-in page'],
  ['/private-app', 'it leads to a sign-in page'],
  ['/broken', 'its development server shows an error'],
  ['/covered', '#big is not judged'],
])('%s does not pass', async (path, cause) => {
  expect(await check(path)).toMatchObject({
    status: 2,
    unjudged: [expect.stringContaining(cause)],
  });
});

test('a redirect is shown', async () => {
  expect(await check('/moved')).toMatchObject({
    status: 0,
    notices: [expect.stringContaining(`it leads to ${app.url('/rows-page')}`)],
  });
});

test('a page that does not load is in every report', async () => {
  const names = ['junit', 'tap', 'github', 'markdown', 'html'];
  await check('/missing', ...names.flatMap((name) => ['--reporter', `${name}=lost.${name}`]));
  for (const name of names) expect(user.read(`lost.${name}`)).toContain('status 404');
  expect(user.read('lost.junit')).toContain('errors="1"');
});

test('two ports share no id and no picture, and no secret is written', async () => {
  const urls = [app, other].map((each) => each.url('/cut-off?access_token=hush1'));
  const flags = ['--out', 'two', '--expected-failures', 'two.yaml', '--update-expected-failures'];
  const { results, stdout, stderr } = await start([...urls, ...ENDS, ...flags]).ended;
  expect(new Set(results.flatMap(({ id, area }) => [id, area.picture])).size).toBe(4);
  const files = readdirSync(user.path('two/check'));
  const texts = files.map((file) => readFileSync(user.path(`two/check/${file}`), 'latin1'));
  expect([stdout, stderr, user.read('two.yaml'), files, texts].join()).not.toContain('hush1');
});

test('a run that is stopped writes what it has, and leaves no profile', async () => {
  mkdirSync(user.path('tmp'));
  const urls = ['/cut-off', '/never', '/rows-page'].map(app.url);
  let isAsked = false;
  pages['/never'] = () => (isAsked = true);
  const run = start([...urls, ...ENDS, '--jobs', '1'], { TMPDIR: user.path('tmp') });
  await until(() => isAsked);
  run.child.kill('SIGTERM');
  const partial = expect.stringContaining('the report is partial');
  expect(await run.ended).toMatchObject({ ...CUT, unjudged: [partial, partial] });
  expect(readdirSync(user.path('tmp')).filter((name) => name.includes('profile'))).toEqual([]);
});

function program(name, script) {
  if (!existsSync(user.path('bin'))) mkdirSync(user.path('bin'));
  writeFileSync(user.path(`bin/${name}`), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  return user.path(`bin/${name}`);
}

test('after the browser has died, the next page gets another', async () => {
  const noted = program('noted', `echo $$ > pid; exec "${findBrowser('chromium').program}" "$@"`);
  pages['/never'] = () => process.kill(Number(user.read('pid')), 'SIGKILL');
  const args = [app.url('/never'), app.url('/cut-off'), ...ENDS, '--jobs', '1'];
  expect(await start(args, { SCROLLPROOF_CHROMIUM: noted }).ended).toMatchObject({
    ...CUT,
    unjudged: [expect.stringContaining('/never')],
  });
});

test('a stub of a browser is passed over, and its own words are shown', async () => {
  const args = [app.url('/rows-page'), ...ENDS];
  const stub = program('chromium', 'echo "Install the snap." >&2; exit 1');
  program('chromium-browser', `exec "${findBrowser('chromium').program}" "$@"`);
  const env = { PATH: `${user.path('bin')}:${process.env.PATH}`, SCROLLPROOF_CHROMIUM: '' };
  expect((await start(args, env).ended).status).toBe(0);
  expect((await start(args, { SCROLLPROOF_CHROMIUM: stub }).ended).stderr).toContain(
    'Install the snap.',
  );
});

test('--startup-timeout is kept', async () => {
  const env = { SCROLLPROOF_CHROMIUM: program('sleeps', 'exec sleep 100') };
  const { status, stderr } = await start([app.url('/rows-page'), '--startup-timeout', '1'], env)
    .ended;
  expect([status, stderr]).toEqual([2, expect.stringContaining('did not start within 1 s')]);
});
