/** Lets the page draw, and its observers and short timers run. */
export async function settle(page, ms = 300) {
  await page.waitForTimeout(ms);
  await page.evaluate(
    () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
  );
}

export const boxOf = (page, selector) =>
  page.$eval(selector, (element) => element.getBoundingClientRect().toJSON());

export const read = (page, selector, property) =>
  page.$eval(selector, (element, name) => element[name], property);

export async function set(page, selector, properties) {
  await page.$eval(selector, (element, values) => void Object.assign(element, values), properties);
  await settle(page);
}

export async function style(page, selector, properties) {
  await page.$eval(
    selector,
    (element, values) => void Object.assign(element.style, values),
    properties,
  );
  await settle(page);
}

/** Moves onto the middle of an element, by way of the area, as some bars show only under the pointer. */
export async function hover(page, selector) {
  const area = await boxOf(page, '#root');
  await page.mouse.move(area.x + 50, area.y + 50, { steps: 2 });
  await settle(page);
  const { x, y, width, height } = await boxOf(page, selector);
  const point = [x + width / 2, y + height / 2];
  await page.mouse.move(...point, { steps: 2 });
  await settle(page);
  return point;
}

/** Presses an element and moves by so much. The button stays down. */
export async function pull(page, selector, dx, dy, button = 'left') {
  const [x, y] = await hover(page, selector);
  await page.mouse.down({ button });
  await page.mouse.move(x + dx, y + dy, { steps: 4 });
  await settle(page);
  return [x + dx, y + dy];
}

export async function wheel(page, dx, dy, times = 1) {
  for (let turn = 0; turn < times; turn++) {
    await page.mouse.wheel(dx, dy);
    await settle(page, 20);
  }
  await settle(page);
}
