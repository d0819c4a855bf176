/** An app that declares every contract, and lets a test be its code. */
import { manifest, PICTURES } from './manifest.js';

const types = (...names) =>
  `<SupportedFileTypes>${names.map((name) => `<FileType>${name}</FileType>`).join('')}</SupportedFileTypes>`;
const extension = (category, body = '') => `<Extension Category="windows.${category}">${body}</Extension>`;

export const EXTENSIONS = `<Extensions>
  ${extension('search')}
  ${extension('protocol', '<Protocol Name="notes"/>')}
  ${extension('fileTypeAssociation', `<FileTypeAssociation Name="note">${types('.note')}</FileTypeAssociation>`)}
  ${extension('shareTarget', `<ShareTarget>${types('.txt')}<DataFormat>Text</DataFormat><DataFormat>uri</DataFormat></ShareTarget>`)}
  ${extension('fileOpenPicker', `<FileOpenPicker>${types('.txt')}</FileOpenPicker>`)}
  ${extension('fileSavePicker', `<FileSavePicker>${types('.txt')}</FileSavePicker>`)}
</Extensions>`;

/** `act` is what the button does, `args` those of the latest activation, and `log` the kinds of all. */
const main = (imports) => `
${Object.entries(imports)
  .map(([name, module]) => `import * as ${name} from '${module}';`)
  .join('\n')}
import { Application, Button, Grid, Window } from 'xamlet';

Object.assign(window, { ${Object.keys(imports)}, log: [] });
function show(args) {
  window.args = args;
  log.push(args.kind + ' ' + args.previousExecutionState);
  if (Window.current.content) return;
  const button = Object.assign(new Button(), { content: 'Act', name: 'Act' });
  button.click.add(async () => (window.result = await Promise.resolve(act()).catch(String)));
  Window.current.content = new Grid();
  Window.current.content.children.add(button);
  Window.current.activate();
}
class App extends Application {}
for (const kind of ['', 'File', 'Search', 'ShareTarget', 'FileOpenPicker', 'FileSavePicker'])
  App.prototype['on' + kind + 'Activated'] = show;
App.prototype.onLaunched = show;
Application.start(App);`;

export function contractsApp({
  name = 'Notes',
  extensions = EXTENSIONS,
  imports = {},
  capabilities = '',
} = {}) {
  return {
    'Package.appxmanifest': manifest({ name, app: extensions, capabilities }),
    'src/main.ts': main({ x: 'xamlet', c: 'xamlet/contracts', s: 'xamlet/storage', ...imports }),
    ...PICTURES,
  };
}

/** Has the app do something in answer to a click. Gives the function that waits for its result. */
export async function start(frame, act, argument) {
  await frame.evaluate(`delete window.result; window.act = () => (${act})(${JSON.stringify(argument)}); 0`);
  await frame.getByRole('button', { name: 'Act' }).click();
  return async () => {
    await frame.waitForFunction(() => 'result' in window, null, { polling: 20 });
    return frame.evaluate(() => window.result);
  };
}

export const act = async (...args) => (await start(...args))();
