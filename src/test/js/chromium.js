import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The installed Chromium, kept from calling home. The variable CHROMIUM names another. */
export const launchOptions = {
  executablePath:
    process.env.CHROMIUM ??
    (process.env.PATH ?? '')
      .split(delimiter)
      .flatMap((folder) => ['chromium', 'chromium-browser'].map((name) => join(folder, name)))
      .find(existsSync),
  args: [
    '--disable-gpu',
    '--disable-quic',
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
    '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
  ],
};
