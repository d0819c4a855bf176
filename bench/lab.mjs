import { mkdirSync, writeFileSync } from 'node:fs';
import { chromium } from 'playwright-core';
import { preview } from 'vite';
import { findBrowser, unusedFeatures } from '../dist/tools/browser/launch.js';
import { buildApp, here } from './build.mjs';

/** A frame starts as soon as it is asked for, so a time is of work and not of the wait for a screen. */
const UNPACED = ['--disable-frame-rate-limit', '--disable-gpu-vsync', '--disable-gpu'];

/** An isolated page has a fine clock. */
const ISOLATED = {
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Embedder-Policy': 'require-corp',
};

export const SIDES = ['xamlet', 'react', 'solid', 'dom'];

/** One page with a profile of its own, and the DevTools session that measures it. */
class Tab {
  constructor(page, session) {
    this.page = page;
    this.session = session;
  }

  /** Runs `work(bench, argument)` in the page, where `bench` is what the harness exposes. */
  run(work, argument) {
    return this.page.evaluate(`(${work})(window.bench, ${JSON.stringify(argument)})`);
  }

  /** Kilobytes of JavaScript and DOM objects that survive garbage collection. */
  async heap() {
    for (let pass = 0; pass < 3; pass++) await this.session.send('HeapProfiler.collectGarbage');
    const { usedSize, embedderHeapUsedSize } = await this.session.send('Runtime.getHeapUsage');
    return (usedSize + embedderHeapUsedSize) / 1000;
  }

  /** Milliseconds of processor time that the main thread spends during `work`, in all or in scripts. */
  async busyTime(work, metric = 'TaskDuration') {
    const soFar = async () => {
      const { metrics } = await this.session.send('Performance.getMetrics');
      return metrics.find(({ name }) => name === metric).value * 1000;
    };
    await this.session.send('Performance.enable', { timeDomain: 'threadTicks' });
    const before = await soFar();
    await work();
    const after = await soFar();
    await this.session.send('Performance.disable');
    return after - before;
  }

  close() {
    return this.page.context().close();
  }
}

/** The browser that every side runs in, and the server of their builds. */
export async function openLab({ minify }) {
  const built = new Map();
  mkdirSync(here('dist'), { recursive: true });
  writeFileSync(here('dist/index.html'), '<!doctype html><link rel="icon" href="data:,">');
  const server = await preview({
    configFile: false,
    logLevel: 'error',
    appType: 'mpa',
    build: { outDir: here('dist') },
    preview: { host: '127.0.0.1', port: 0, headers: ISOLATED },
  });
  const browser = await chromium.launch({
    executablePath: findBrowser(),
    args: [...UNPACED, unusedFeatures],
  });

  const lab = {
    blankUrl: server.resolvedUrls.local[0],

    /** The address of an app, which is built at first need. */
    async urlOf(app, side) {
      const path = `${app}/${side}/`;
      if (!built.has(path)) built.set(path, buildApp(app, side, { minify }));
      await built.get(path);
      return lab.blankUrl + path;
    },

    async blankTab() {
      const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
      page.on('pageerror', (error) => {
        throw error;
      });
      return new Tab(page, await page.context().newCDPSession(page));
    },

    async open(app, side) {
      const url = await lab.urlOf(app, side);
      const tab = await lab.blankTab();
      await tab.page.goto(url);
      await tab.run(({ nextPaint }) => nextPaint());
      return tab;
    },

    closeTabs: () => Promise.all(browser.contexts().map((context) => context.close())),

    async close() {
      await browser.close();
      await server.close();
    },
  };
  return lab;
}
