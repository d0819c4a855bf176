import { readdirSync } from 'node:fs';
import { join } from 'node:path';

/** The product's files of one kind under a folder, in a fixed order, without tests and private parts. */
export function productFiles(folder, extension) {
  return readdirSync(folder, { recursive: true })
    .filter((path) => path.endsWith(extension) && !/Test|Sample|[Pp]rivate/.test(path))
    .sort()
    .map((path) => join(folder, path));
}
