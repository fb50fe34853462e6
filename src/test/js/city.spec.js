// On Gridford.java, a city whose places the importer has rated.

import { expect } from '@playwright/test';
import { addStop, headline, settled, test, timetable } from './page.js';

const HOTEL = '/#from=49.9998,10';

test('takes a named place, a choice and a lunch, ends anywhere, and shares all that', async ({
  page,
}) => {
  await page.goto(`${HOTEL}&at=2026-03-07T10:00&budget=300`);
  await addStop(page, 'brauhaus grosses', 'Großes Brauhaus');
  await addStop(page, 'museum or bak', 'museum or bakery');
  await addStop(page, 'coffee', 'coffee 2 places');
  await page.getByRole('button', { name: 'Offer a choice for coffee' }).click();
  await page.keyboard.type('bar');
  await page.getByRole('option', { name: 'bar 2 places' }).click();
  await addStop(page, 'lunch', 'lunch');
  await page.getByRole('combobox', { name: 'End' }).click();
  await page.getByRole('option', { name: 'Anywhere' }).click();
  await settled(page);
  const stops = [/^Großes Brauhaus$/, /^museum or bakery$/, /^coffee or bar$/, /^restaurant$/];
  await expect(page.locator('#stops strong')).toHaveText(stops);
  await expect(timetable(page)).toContainText(/restaurant · 1 h, to 1(3:\d\d|4:[0-2]\d)/);
  await expect(timetable(page).getByRole('listitem').last()).toContainText('End');
  await expect(timetable(page).locator('.leg').first()).toContainText(/via (Row|Column) 0/);

  await page.getByRole('button', { name: 'Set a time for Großes Brauhaus' }).click();
  await page.getByLabel('Begin at Großes Brauhaus at the latest').fill('10:30');
  await page.getByText('More', { exact: true }).click();
  await page.getByLabel('Prefer').selectOption('quick');
  await page.getByLabel('public holiday').check();
  await settled(page);
  await expect(timetable(page).getByRole('listitem').nth(1)).toContainText('Großes Brauhaus');
  await expect(timetable(page)).not.toContainText('Golden Goose');
  const shown = await timetable(page).textContent();
  await page.reload();
  await expect(timetable(page)).toHaveText(String(shown));
  await expect(page.locator('#stops strong')).toHaveText(stops);
  await expect(page.getByLabel('public holiday')).toBeChecked();
  await expect(page.getByLabel('Prefer')).toHaveValue('quick');
});

test('says what hours it assumes, and offers a later start in place of a wait', async ({
  page,
}) => {
  await page.goto(`${HOTEL}&stop=Museum;stay=30&at=2026-03-07T23:00&budget=120`);
  await expect(headline(page)).toHaveText('No route');
  await expect(page.getByRole('button', { name: /^Allow/ })).toHaveCount(0);
  await page.getByRole('button', { name: /^Start on Sunday at/ }).click();
  await expect(timetable(page)).toContainText(/Town Museum.*Hours unknown, assumed .*\d\d:\d\d/);

  await page.goto(`${HOTEL}&stop=bar;stay=30&at=2026-03-07T11:00&budget=120`);
  await expect(timetable(page).locator('.wait')).toHaveText(/until 12:00$/);
  await page.getByRole('button', { name: /^Leave at 11:5\d$/ }).click();
  await expect(page.getByLabel('Start time')).toHaveValue(/T11:5\d$/);
  await expect(page.locator('#advice')).toBeEmpty();
  await expect(timetable(page).locator('.wait')).toHaveCount(0);
});

test('warns of a mountain path, and says what the figures mean', async ({ page }) => {
  await page.goto(`${HOTEL}&stop=viewpoint`);
  await expect(page.locator('#advice')).toContainText(/\d m on mountain paths.*ignore climbs/);
  await expect(page.locator('#body')).toContainText('Unpleasantness counts');
  await page.getByLabel('No stairs').check();
  await expect(page.getByRole('button', { name: 'Allow stairs' })).toBeVisible();
});

test('fills the time with sights, or with a stroll', async ({ page }) => {
  await page.goto(`${HOTEL}&at=2026-03-07T11:00&budget=240`);
  await page.getByLabel('Kind of trip').selectOption('sights');
  await expect(page.getByLabel('Budget')).toHaveValue('180');
  for (const sight of ['Town Museum', 'Royal Garden', 'Minster']) {
    await expect(timetable(page)).toContainText(sight);
  }
  await page.getByLabel('Kind of trip').selectOption('stroll');
  await page.getByLabel('Budget').fill('25');
  await expect(headline(page)).toHaveText(/^2[2-5] min$/);
  await expect(page.locator('.badge')).toHaveText('Stroll');
  await page.getByLabel('Budget').fill('');
  await expect(page.locator('#headline')).toContainText('Say how many minutes you have');
});

test('does not put off a missed lunch to the next day', async ({ page }) => {
  const lunch = `${HOTEL}&stop=restaurant;stay=60;earliest=12:00;latest=13:30`;
  await page.goto(`${lunch}&at=2026-03-07T14:00`);
  await expect(page.locator('#headline')).toContainText('restaurant must begin by 13:30');
  await page.getByRole('button', { name: 'Start on Saturday at 11:00' }).click();
  await expect(timetable(page)).toContainText('restaurant · 1 h, to 13:00');

  await page.goto(`${HOTEL}&stop=park;earliest=00:10;latest=01:00&at=2026-03-07T23:50`);
  await expect(timetable(page)).toContainText('until 00:10 +1d');
});

test('names the stop that is at fault', async ({ page }) => {
  await page.goto(`${HOTEL}&stop=cafe;earliest=14:00;latest=13:00&at=2026-03-07T11:00`);
  await expect(page.locator('#headline')).toContainText('The time for cafe ends before it begins.');
  await page.goto(`${HOTEL}&stop=viewpoint&to=anywhere&no-stairs`);
  await expect(page.locator('#headline')).toContainText(
    "No route from the start without stairs passes 'viewpoint'",
  );
});
