// Draws the README's picture from a running planner of Helsinki: npm run screenshot [ADDRESS]

import { execFileSync } from 'node:child_process';
import { chromium } from '@playwright/test';
import { launchOptions } from './chromium.js';

const FILE = 'docs/img/helsinki.png';
const TRIP =
  '#from=60.166508,24.951547&to=60.170595,24.939017&stop=church;stay=15&stop=park;stay=20' +
  '&stop=restaurant;stay=60;earliest=12:00;latest=13:30&stop=museum;stay=60&at=2026-03-07T11:00&budget=240';

const browser = await chromium.launch(launchOptions);
try {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  await page.goto(new URL(TRIP, process.argv[2] ?? 'http://127.0.0.1:7480/').href);
  await page.locator('#alternatives').waitFor();
  // The names are painted in the frame after the last route.
  await page.evaluate(() => new Promise(requestAnimationFrame));
  // A palette makes the file a third of the size.
  execFileSync('pngquant', ['--nofs', '--force', '--output', FILE, '-'], {
    input: await page.screenshot(),
  });
} finally {
  await browser.close();
}
