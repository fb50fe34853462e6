import { defineConfig } from '@playwright/test';
import { launchOptions } from './chromium.js';

// PlannerPageTest starts the servers, and names them in KOR_TOWN, KOR_CSV and KOR_TILES.
export default defineConfig({
  outputDir: '../../../target/playwright',
  reporter: 'list',
  workers: 1,
  // Patient, since the machine may be running other tests.
  timeout: 300_000,
  expect: { timeout: 60_000 },
  use: {
    baseURL: process.env.KOR_TOWN,
    launchOptions,
    viewport: { width: 1280, height: 800 },
    // Far from the town, whose clock must not follow the browser's.
    timezoneId: 'Pacific/Auckland',
    permissions: ['clipboard-read', 'clipboard-write'],
    screenshot: 'only-on-failure',
  },
});
