import { statSync } from 'node:fs';
import { join, resolve } from 'node:path';

type Environment = Readonly<Record<string, string | undefined>>;

/** Each browser's commands on PATH, and its usual places on each system. */
const browsers = [
  {
    commands: ['google-chrome', 'google-chrome-stable', 'chrome'],
    linux: ['/opt/google/chrome/chrome'],
    mac: 'Google Chrome',
    windows: 'Google/Chrome/Application/chrome.exe',
  },
  {
    commands: ['microsoft-edge', 'microsoft-edge-stable', 'msedge'],
    linux: ['/opt/microsoft/msedge/msedge'],
    mac: 'Microsoft Edge',
    windows: 'Microsoft/Edge/Application/msedge.exe',
  },
  {
    commands: ['chromium', 'chromium-browser'],
    linux: ['/usr/bin/chromium', '/usr/bin/chromium-browser', '/snap/bin/chromium'],
    mac: 'Chromium',
    windows: 'Chromium/Application/chrome.exe',
  },
];

/** The user's Chrome, Edge or Chromium: on PATH, else where its installer puts it. */
export function installedBrowser(platform: NodeJS.Platform, environment: Environment): string | undefined {
  const isWindows = platform === 'win32';
  // An empty entry would mean the current folder, which may be a project that nobody has vetted.
  const folders = (environment.PATH ?? '').split(isWindows ? ';' : ':').filter((folder) => folder !== '');
  const onPath = browsers
    .flatMap(({ commands }) => commands)
    .flatMap((command) => folders.map((folder) => resolve(folder, isWindows ? `${command}.exe` : command)));
  return [...onPath, ...usualPlaces(platform, environment)].find(isFile);
}

function usualPlaces(platform: NodeJS.Platform, environment: Environment): string[] {
  const under = (folders: (string | undefined)[], path: string) =>
    folders.flatMap((folder) => (folder ? join(folder, path) : []));
  return browsers.flatMap(({ linux, mac, windows }) => {
    if (platform === 'darwin')
      return under(['/', environment.HOME], `Applications/${mac}.app/Contents/MacOS/${mac}`);
    if (platform !== 'win32') return linux;
    return under(
      [environment.LOCALAPPDATA, environment.PROGRAMFILES, environment['PROGRAMFILES(X86)']],
      windows,
    );
  });
}

export function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
