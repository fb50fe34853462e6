// What the specs of the page share.

import { test as base, expect } from '@playwright/test';

/** @import { Page } from '@playwright/test' */

/** Every test also fails on a dialog, a script error, a breach of the policy or a foreign request. */
export const test = base.extend({
  page: async ({ page, baseURL }, use) => {
    const origins = [baseURL, process.env.KOR_CSV, process.env.KOR_TILES]
      .filter(Boolean)
      .map((address) => new URL(String(address)).origin);
    /** @type {string[]} */
    const faults = [];
    page.on('request', (request) => {
      if (!origins.includes(new URL(request.url()).origin)) faults.push(request.url());
    });
    page.on('pageerror', (error) => faults.push(String(error.stack)));
    page.on('dialog', (dialog) => {
      faults.push(`dialog: ${dialog.message()}`);
      dialog.dismiss();
    });
    page.on('console', (message) => {
      if (/Content.Security.Policy/i.test(message.text())) faults.push(message.text());
    });
    // A new trip starts on the coming Saturday, and the town's hours change with the date.
    await page.clock.setSystemTime('2026-02-28T12:00Z');
    await use(page);
    expect(new Set(origins.map((origin) => new URL(origin).hostname))).toEqual(
      new Set(['127.0.0.1']),
    );
    expect(faults).toEqual([]);
  },
});

export const headline = (/** @type {Page} */ page) => page.locator('#headline h2');
export const timetable = (/** @type {Page} */ page) =>
  page.getByRole('list', { name: 'Timetable' });

/** Waits for the last answer to the present trip. */
export async function settled(/** @type {Page} */ page) {
  await expect(page.locator('#results[aria-busy=false] #alternatives')).toBeVisible();
}

/**
 * @param {Page} page
 * @param {string} typed
 * @param {string} suggested
 */
export async function addStop(page, typed, suggested) {
  await page.getByRole('combobox', { name: 'Add a stop' }).fill(typed);
  await page.getByRole('option', { name: suggested }).click();
}
