/** The globals that browser tests use inside the page. */
import * as x from '../../dist/index.js';
import { XamlReader } from '../../dist/markup.js';
import { isIdle } from '../../dist/ui/tree/frame-loop.js';

const NAMESPACES =
  'xmlns="http://schemas.microsoft.com/winfx/2006/xaml/presentation" ' +
  'xmlns:x="http://schemas.microsoft.com/winfx/2006/xaml" xmlns:local="using:Tests"';

const log = [];
const roots = [];
const unmounts = [];
// Kept from the start, so that a test can count the library's own requests.
const requestFrame = requestAnimationFrame.bind(window);

/** The root's tag needs no namespaces. */
function load(xaml, types) {
  const root = XamlReader.load(xaml.trim().replace(/^<[\w:]+/, `$& ${NAMESPACES}`), { types });
  roots.unshift(root);
  return root;
}

/** Adds a DOM element to the page. */
function add(tag, style = '', parent = document.body) {
  const node = parent.appendChild(document.createElement(tag));
  node.style.cssText = style;
  return node;
}

/** Mounts markup or an element, by default in a host as large as the tab. */
function show(content, host = add('main', 'height:100vh')) {
  const root = typeof content === 'string' ? load(content) : content;
  window.unmount = x.mount(root, host);
  unmounts.push(window.unmount);
  return root;
}

/** The named elements of all that was loaded. */
const ui = new Proxy({}, { get: (_, name) => roots.map((root) => root.findName(name)).find(Boolean) });

/** Logs `Name.event` whenever one of the elements raises one of the events. */
function listen(names, events, detail) {
  for (const name of names.split(' ')) {
    for (const event of events.split(' ')) {
      ui[name][event].add((sender, args) =>
        log.push(`${name}.${event}${detail ? ` ${detail(args, sender)}` : ''}`),
      );
    }
  }
}

/** Where the browser has put an element, as `[x, y, width, height]`. */
function drawn(element) {
  const { left, top, width, height } = element.$visual.node.getBoundingClientRect();
  return [left, top, width, height];
}

function activeNode() {
  let node = document.activeElement;
  while (node.shadowRoot?.activeElement) node = node.shadowRoot.activeElement;
  return node;
}

/** The name of the element that has the focus, if the browser agrees; else the id or tag of the browser's. */
function focused() {
  const element = x.FocusManager.getFocusedElement();
  const node = activeNode();
  return element?.$visual.control === node ? element.name : node.id || `<${node.localName}>`;
}

async function idle() {
  while (!isIdle()) await new Promise(requestFrame);
}

/** Resolves once the browser has drawn a frame and told its observers. */
async function nextFrame() {
  await new Promise(requestFrame);
  await new Promise(requestFrame);
}

async function readColors(png, points) {
  const image = await createImageBitmap(new Blob([new Uint8Array(png)]));
  const context = new OffscreenCanvas(image.width, image.height).getContext('2d', {
    willReadFrequently: true,
  });
  context.drawImage(image, 0, 0);
  const hex = (channel) => channel.toString(16).padStart(2, '0');
  return points.map((at) => `#${[...context.getImageData(...at, 1, 1).data.slice(0, 3)].map(hex).join('')}`);
}

function addCss(css) {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css);
  document.adoptedStyleSheets.push(sheet);
}

function reset() {
  for (const unmount of unmounts.splice(0)) unmount();
  log.length = roots.length = 0;
  document.body.replaceChildren();
  document.adoptedStyleSheets = [];
  addCss('body{margin:0}');
  scrollTo(0, 0);
}

/** Fetched only by the tests that ask. */
const composition = () => import('../../dist/composition.js');
const devices = async () => ({
  ...(await import('../../dist/devices.js')),
  ...(await import('../../dist/media.js')),
  ...(await import('../../dist/platform/storage/application-data.js')),
  ...(await import('../../dist/app/lifecycle/lifecycle.js')),
});
const codecs = async () => ({
  ...(await import('../../dist/imaging.js')),
  ...(await import('../../dist/platform/storage/streams/random-access-stream.js')),
});

reset();
Object.assign(window, { x, ui, log, load, add, addCss, show, listen, drawn, activeNode, focused });
Object.assign(window, { idle, nextFrame, readColors, reset, codecs, composition, devices });
