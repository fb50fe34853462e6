import { readFile } from 'node:fs/promises';
import { expect } from '@playwright/test';
import { addStop, headline, settled, test, timetable } from './page.js';

/** @import { Page } from '@playwright/test' */

const MARKUP = '<img src=x onerror=alert(1)>';
const ODD_KEYWORD = '<b>odd</b>; & "more"';
const ACROSS_TOWN = '#from=54.0003,3.0046&to=54.0107,3.0252';

/**
 * @param {Page} page
 * @param {string} name
 */
async function download(page, name) {
  // The later answers move the buttons down, which could happen in the middle of a click.
  await settled(page);
  const started = page.waitForEvent('download');
  await page.getByRole('button', { name }).click();
  return readFile(await (await started).path(), 'utf8');
}

test('plans by clicking, moves along the curve, shares, and takes the offered budget', async ({
  page,
}) => {
  await page.goto('/');
  await expect(headline(page)).toHaveText('Plan a trip');
  await page.locator('#map').click({ position: { x: 90, y: 560 } });
  await expect(headline(page)).toHaveText('Where to?');
  await expect(page.locator('#map-keys')).toBeHidden();
  await page.locator('#map').click({ position: { x: 520, y: 260 } });
  // In Auckland that Saturday is already over.
  await expect(page.getByLabel('Start time')).toHaveValue('2026-03-07T11:00');
  await page.getByLabel('Start time').fill('2026-03-07T10:00');
  await addStop(page, 'mus', 'museum 3 places');
  await addStop(page, 'cafe', 'café 6 places');
  await page.getByLabel('Minutes at café').fill('20');
  await page.getByLabel('No stairs').check();
  await settled(page);
  await expect(page.locator('.badge')).toHaveText('Proven best');
  await expect(page.locator('#map .stop-pin')).toHaveText([/^1/, /^2/]);
  await expect(timetable(page).getByRole('listitem')).toHaveCount(4);
  await expect(timetable(page)).toContainText('café · 20 min');
  await expect(timetable(page).locator('.time').first()).toHaveText('10:00');

  const line = () => page.locator('path.route').getAttribute('d');
  const best = await line();
  await page.getByRole('radio', { name: 'Route 2' }).check();
  expect(await line()).not.toBe(best);

  const curve = page.getByRole('slider', { name: 'Trade-off' });
  await curve.locator('circle').first().click();
  await expect(curve).toHaveAttribute('aria-valuenow', '1');
  const quickest = await headline(page).innerText();
  const shortest = await line();
  await page.keyboard.press('ArrowRight');
  await expect(curve).toHaveAttribute('aria-valuenow', '2');
  expect(await line()).not.toBe(shortest);
  await page.getByText('The Cypher that ran').click();
  await page.getByRole('button', { name: 'Copy Cypher' }).click();
  await expect
    .poll(() => page.evaluate(() => navigator.clipboard.readText()))
    .toMatch(/avoidRelationships: \['steps'\].*CALL kor\.tradeOffs\(graph/s);

  const shown = await timetable(page).textContent();
  await page.reload();
  await expect(curve).toHaveAttribute('aria-valuenow', '2');
  await expect(timetable(page)).toHaveText(String(shown));
  await expect(page.getByLabel('No stairs')).toBeChecked();

  await page.getByLabel('Budget').fill('15');
  await expect(headline(page)).toHaveText('No route');
  await expect(page.locator('#headline')).toContainText(
    `The budget of 15 min is too small: the least that would do is ${quickest}.`,
  );
  await expect(page.locator('path.route')).toHaveCount(0);
  await page.getByRole('button', { name: `Allow ${quickest}` }).click();
  await expect(page.locator('.badge')).toHaveText('Proven best');
  await expect(page.getByLabel('Budget')).not.toHaveValue('15');
});

test('shows and saves names as text', async ({ page }) => {
  await page.goto(`/${ACROSS_TOWN}&at=2026-03-07T10:00`);
  await addStop(page, '<b', ODD_KEYWORD);
  await expect(timetable(page)).toContainText(MARKUP);
  await page.reload();
  await expect(timetable(page)).toContainText(ODD_KEYWORD);
  await expect(page.locator('.pin-name')).toHaveText(MARKUP);
  await page.getByRole('combobox', { name: 'End' }).fill('<img');
  await page.getByRole('option', { name: MARKUP }).click();
  await expect(timetable(page).getByRole('listitem').last()).toContainText(MARKUP);
  await expect(page.locator('img[src=x], b, i')).toHaveCount(0);

  const [line, stop] = JSON.parse(await download(page, 'Save GeoJSON')).features;
  expect(stop.properties.name).toBe(MARKUP);
  const gpx = await page.evaluate(
    (text) => {
      const xml = new DOMParser().parseFromString(text, 'application/xml');
      return {
        root: xml.documentElement.namespaceURI,
        errors: xml.querySelectorAll('parsererror').length,
        stop: [...xml.querySelectorAll('wpt > *')].map((field) => field.textContent),
        track: [...xml.querySelectorAll('trkpt')].map((point) =>
          ['lon', 'lat'].map((axis) => Number(point.getAttribute(axis))),
        ),
      };
    },
    await download(page, 'Save GPX'),
  );
  expect(gpx).toEqual({
    root: 'http://www.topografix.com/GPX/1/1',
    errors: 0,
    stop: [MARKUP, ODD_KEYWORD],
    track: line.geometry.coordinates,
  });
});

test('reads what it can of an address, and shows waits, skipped stops and warnings', async ({
  page,
}) => {
  await page.goto('/#from=91,x&stop=%E0%A4&at=2026-02-30T10:00&budget=90&<b>');
  await expect(page.getByRole('alert')).toContainText(
    'from=91,x, stop=%E0%A4, at=2026-02-30T10:00',
  );
  await expect(page.getByLabel('Budget')).toHaveValue('90');
  await page.getByRole('button', { name: 'Show me an example' }).click();
  await expect(page.locator('#map .stop-pin')).toHaveCount(3);

  await page.goto(`/${ACROSS_TOWN}&stop=musuem`);
  await page.getByRole('button', { name: 'Use “museum”' }).click();
  await expect(timetable(page)).toContainText('Museum');

  // On a Monday the pubs open at noon, and the markets not at all.
  const stops = 'stop=market;optional&stop=pub&stop=zoo;optional;stay=5';
  await page.goto(`/${ACROSS_TOWN}&${stops}&at=2026-03-09T11:00&budget=150`);
  await expect(timetable(page).locator('.wait')).toHaveText(/^Wait \d+ min, until 12:00$/);
  await page.getByRole('slider').press('Home');
  await expect(page.locator('#advice')).toContainText('Left out: market, zoo.');
  await page.getByRole('radio', { name: 'Best' }).check();
  await expect(page.locator('#warnings')).toBeHidden();
  await page.getByText('The Cypher that ran').click();
  await expect(page.locator('#warnings')).toContainText("'zoo'");

  await page.getByLabel('Budget').fill('-1');
  await expect(page.locator('#headline')).toContainText('Budget in minutes:');
  await page.getByLabel('Budget').fill('150');
  await page.getByLabel('Start time').press('Backspace');
  await expect(page.locator('#headline')).toContainText('Start time:');
  await page.goto('/#from=10,10&stop=pub');
  await expect(page.locator('#headline')).toContainText(
    /The start is [\d.]+ km from the nearest street\. Move it closer\./,
  );
  await page.goto('/#from=53.997,3.0046&stop=pub');
  await expect(page.locator('#advice')).toContainText(/A is 3\d0 m from the route/);
  await page.goto(`/${ACROSS_TOWN}&stop=market&at=2026-03-09T11:00&budget=90`);
  await expect(page.locator('#headline')).toContainText(
    /opens on \w+day, 2026-03-\d\d at \d\d:\d\d\. .* would do is \d+ h( \d+ min)?\./,
  );
});

test('never lets an old answer replace a newer one, marks an unproven one, and offers two others', async ({
  page,
}) => {
  const gate = new EventTarget();
  const opened = new Promise((resume) => gate.addEventListener('open', resume));
  await page.route('**/api/best', async (route) => {
    const json = await (await route.fetch()).json();
    if (route.request().postDataJSON().budget === 1) await opened;
    else Object.assign(json.rows[0], { optimal: false, stoppedBy: 'time' });
    await route.fulfill({ json });
  });
  // As where routes tie, and the best one is not among the top three.
  await page.route('**/api/alternatives', async (route) => {
    const json = await (await route.fetch()).json();
    await route.fulfill({ json: { ...json, rows: Array(3).fill(json.rows[1]) } });
  });
  const asked = page.waitForRequest('**/api/best');
  await page.goto(`/${ACROSS_TOWN}&budget=1`);
  const old = await asked;
  await page.getByLabel('Budget').fill('100');
  await settled(page);
  gate.dispatchEvent(new Event('open'));

  expect(await old.response()).toBeNull();
  await expect(page.locator('.badge')).toHaveText('Not proven');
  await expect(page.locator('#advice')).toContainText('ran out of time');
  await expect(page.locator('#alternatives strong')).toHaveText(['Best', 'Route 2', 'Route 3']);
});

test('shows a good route at once, and then the proven one', async ({ page }) => {
  const gate = new EventTarget();
  const opened = new Promise((resume) => gate.addEventListener('open', resume));
  await page.route('**/api/best', async (route) => {
    const json = await (await route.fetch()).json();
    if (route.request().postDataJSON().hurried)
      Object.assign(json.rows[0], { optimal: false, stoppedBy: 'time', budgetScore: 99 });
    else await opened;
    await route.fulfill({ json });
  });
  await page.goto(`/${ACROSS_TOWN}&stop=pub`);
  await expect(page.locator('.badge')).toHaveText('Looking for better…');
  await expect(headline(page)).toHaveText('1 h 39 min');
  await expect(page.locator('#advice')).toBeEmpty();
  gate.dispatchEvent(new Event('open'));
  await expect(page.locator('.badge')).toHaveText('Proven best');
  await expect(headline(page)).not.toHaveText('1 h 39 min');
});

test('plans by keyboard at phone width', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await page.goto('/');
  await expect(headline(page)).toHaveText('Plan a trip');
  const { keyboard } = page;
  /** @param {string} selector */
  async function tabTo(selector, key = 'Tab') {
    const focused = page.locator(`${selector}:focus`);
    for (let i = 0; i < 30 && (await focused.count()) === 0; i++) await keyboard.press(key);
    await expect(focused).toBeInViewport();
  }

  await tabTo('#map');
  await expect(page.getByText('Enter sets the start')).toBeVisible();
  await keyboard.press('Enter');
  await expect(page.locator('#start')).not.toHaveValue('');
  await tabTo('#end');
  await keyboard.type('lighth');
  await keyboard.press('Enter');
  await tabTo('#add-stop');
  await keyboard.type('ba');
  await expect(page.getByRole('option')).toContainText([/^bakery/]);
  await keyboard.press('Enter');
  await expect(timetable(page)).toContainText(/bakery.*Old Lighthouse/);
  await settled(page);
  await tabTo('#to-results', 'Shift+Tab');
  await keyboard.press('Enter');
  await expect(headline(page)).toBeInViewport();
  await expect(page.locator('#body + #curve')).toBeVisible();
  await expect(timetable(page)).toBeInViewport();
  await tabTo('.plot');
  await keyboard.press('Home');
  await expect(page.locator('.badge')).toHaveText('Best for its time');
  await tabTo('#cypher summary');
  await keyboard.press('Enter');
  await tabTo('#copy-cypher');
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});

test('offers no clock for a graph without one, and draws a base map', async ({ page }) => {
  await page.goto(`${process.env.KOR_CSV}${ACROSS_TOWN}&stop=pub&budget=0.01`);
  await page.getByRole('button', { name: /^Allow a budget of 0\.\d+$/ }).click();
  await expect(page.locator('#map .stop-pin')).toHaveCount(1);
  for (const label of ['Start time', 'No stairs', 'Minutes at pub']) {
    await expect(page.getByLabel(label)).toBeHidden();
  }
  await expect(page.locator('.leaflet-tile-loaded').first()).toHaveJSProperty('naturalWidth', 256);
});
