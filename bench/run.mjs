// Times 1,000 bound rows in Xamlet, React and Solid: production builds, taking turns in one browser.
//   --rounds N   how many rounds count (default 15)
//   --json       prints { scenario: { ours, peer, ratio, solid } }, where the peer is React
//   --profile    prints where Xamlet's time goes instead
import { setTimeout } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { build, preview } from 'vite';
import { launchBrowser } from '../dist/tools/browser/launch.js';
import { profile } from './profile.mjs';
import config, { SIDES } from './vite.config.js';

const WARM_UP = 3;
const SCENARIOS = ['create', 'update'];

const flag = { type: 'boolean', default: false };
const { values: options } = parseArgs({
  options: { rounds: { type: 'string', default: '15' }, json: flag, profile: flag },
});
const rounds = Number(options.rounds);

async function openSides(browser, url) {
  const pages = {};
  for (const side of SIDES) {
    pages[side] = await browser.newPage({ viewport: { width: 800, height: 600 } });
    await pages[side].goto(`${url}${side}.html`);
  }
  // A browser that has just started is still busy with that.
  await setTimeout(2000);
  return pages;
}

async function runRound(page) {
  const times = await page.evaluate(() => window.round());
  await page.evaluate(() => window.reset());
  return times;
}

/** Each side's rounds, in order. The side that goes first changes with every round. */
async function race(pages, count) {
  const results = Object.fromEntries(SIDES.map((side) => [side, []]));
  for (let round = 0; round < count; round++) {
    for (let turn = 0; turn < SIDES.length; turn++) {
      const side = SIDES[(round + turn) % SIDES.length];
      results[side].push(await runRound(pages[side]));
    }
  }
  return results;
}

function summarize(results, scenario) {
  const quartiles = (side) => {
    const times = results[side].map((round) => round[scenario]).sort((a, b) => a - b);
    return [0.25, 0.5, 0.75].map((share) => Number(times[Math.round((times.length - 1) * share)].toFixed(1)));
  };
  return Object.fromEntries(SIDES.map((side) => [side, quartiles(side)]));
}

function print(first, results) {
  const figures = SCENARIOS.map((scenario) => [scenario, summarize(results, scenario)]);
  const ratio = ({ xamlet, react }) => Number((xamlet[1] / react[1]).toFixed(2));
  if (options.json) {
    const entry = (sides) => ({
      ours: sides.xamlet[1],
      peer: sides.react[1],
      ratio: ratio(sides),
      solid: sides.solid[1],
    });
    return console.log(
      JSON.stringify(Object.fromEntries(figures.map(([name, sides]) => [name, entry(sides)]))),
    );
  }
  console.log(
    `Milliseconds to the painted frame: median (quartiles) of ${rounds} rounds, after ${WARM_UP} to warm up`,
  );
  const row = (sides) => ({
    ...Object.fromEntries(
      SIDES.map((side) => [side, `${sides[side][1]} (${sides[side][0]} to ${sides[side][2]})`]),
    ),
    'xamlet / react': ratio(sides),
  });
  figures.push(['create, the first time', summarize(first, 'create')]);
  console.table(Object.fromEntries(figures.map(([name, sides]) => [name, row(sides)])));
}

async function printProfile(page) {
  const times = await profile(page, async () => {
    for (let round = 0; round < rounds; round++) await runRound(page);
  });
  console.log('Own milliseconds a round, by function and line of the unminified bundle in bench/dist');
  for (const [name, time] of times.slice(0, 45))
    console.log(`${(time / rounds).toFixed(2).padStart(8)}  ${name}`);
}

const settings = {
  ...config,
  configFile: false,
  logLevel: 'warn',
  build: { ...config.build, minify: !options.profile },
};
await build(settings);
const server = await preview({ ...settings, preview: { host: '127.0.0.1', port: 0 } });
const browser = await launchBrowser();
try {
  const pages = await openSides(browser, server.resolvedUrls.local[0]);
  const first = await race(pages, 1);
  await race(pages, WARM_UP - 1);
  if (options.profile) await printProfile(pages.xamlet);
  else print(first, await race(pages, rounds));
} finally {
  await browser.close();
  await server.close();
}
