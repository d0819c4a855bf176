// Regenerates src/markup/windows/*-data.ts, the names that Windows' XAML knows. It reads names only.
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readDocs } from './windows-catalogue/docs.mjs';
import { formatKeys, formatTypes } from './windows-catalogue/format.mjs';
import { readIdl } from './windows-catalogue/idl.mjs';
import { mergeTypes } from './windows-catalogue/merge.mjs';
import { readResourceKeys } from './windows-catalogue/resource-keys.mjs';
import { readTypeTable } from './windows-catalogue/type-table.mjs';

const folders = process.argv.slice(2);
if (folders.length !== 4 || !folders.every((folder) => existsSync(folder))) {
  console.error(`Usage: node scripts/windows-catalogue.mjs UWP_DOCS WINUI_DOCS WINUI_3 WINUI_2
Each is the folder of a checkout:
  UWP_DOCS    MicrosoftDocs/winrt-api
  WINUI_DOCS  MicrosoftDocs/winapps-winrt-api
  WINUI_3     microsoft/microsoft-ui-xaml
  WINUI_2     microsoft/microsoft-ui-xaml at its last v2 tag`);
  process.exit(2);
}
const [uwpDocs, winuiDocs, winui3, winui2] = folders;

// Where sources disagree the earlier wins, so current WinUI comes first.
const types = mergeTypes([
  ...readIdl(join(winui3, 'controls/dev')),
  ...readIdl(join(winui3, 'dxaml/xcp/dxaml/idl/winrt')),
  ...readIdl(join(winui3, 'dxaml/phone/idl')),
  ...readIdl(join(winui2, 'dev')),
  ...readDocs(winuiDocs),
  ...readDocs(uwpDocs),
  ...readTypeTable(join(winui3, 'dxaml/xcp/components/metadata/StaticMetadata.g.cpp')),
]);
const keys = readResourceKeys([
  join(winui3, 'dxaml/xcp/dxaml/themes'),
  join(winui3, 'controls/dev'),
  join(winui2, 'dev'),
  join(uwpDocs, 'windows.ui.xaml.controls/code/DefaultStyles'),
]);

const output = join(import.meta.dirname, '../src/markup/windows');
writeFileSync(join(output, 'types-data.ts'), formatTypes(types));
writeFileSync(join(output, 'resource-keys-data.ts'), formatKeys(keys));
console.log(`${types.length} types, ${keys.length} resource keys`);
