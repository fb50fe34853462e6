// Links as release 0.2.0's page wrote them, on a city as its importer stored it. Never update them.

import { expect } from '@playwright/test';
import { addStop, headline, settled, test, timetable } from './page.js';

test('opens a link with every part', async ({ page }) => {
  await page.goto(
    '/#from=49.9999,3&to=50.001,3.00465&stop=museum;stay=45&stop=pub;stay=20;count=2;optional' +
      '&stop=park&ordered&at=2026-03-07T15:00&budget=180&no-stairs',
  );
  await settled(page);
  await expect(page.getByRole('alert')).toBeHidden();
  await expect(page.locator('.badge')).toHaveText('Proven best');
  await expect(timetable(page).locator('strong')).toHaveText([
    'Hotel Heron',
    'Weir Museum',
    /Miller|Drover/,
    /Miller|Drover/,
    'Alder Green',
    'The Kettle',
  ]);
  await expect(timetable(page)).toContainText('museum · 45 min');
  await expect(timetable(page)).toContainText('Hours unknown, taken as open');
  await expect(page.getByLabel('No stairs')).toBeChecked();
  await expect(page.getByLabel('In this order')).toBeChecked();
});

test('opens a link to a point of the curve', async ({ page }) => {
  await page.goto('/#from=49.9999,3&to=50.0021,3.003&route=curve-1');
  await settled(page);
  await expect(page.locator('.badge')).toHaveText('Best for its time');
});

test('plans what is new as far as the old data allows', async ({ page }) => {
  await page.goto('/#sights&from=49.9999,3&at=2026-03-07T11:00&budget=120');
  await addStop(page, 'lotte', 'Café Lotte');
  await expect(timetable(page)).toContainText('Café Lotte');
  await expect(timetable(page)).toContainText('Weir Museum');
  await expect(headline(page)).toHaveText(/^1 h/);
});
