import { join } from 'node:path';
import { transformAsync } from '@babel/core';
import xamlet from '../dist/tools/vite/plugin.js';

export const SIDES = ['xamlet', 'react', 'solid'];

const here = (...parts) => join(import.meta.dirname, ...parts);

const solid = {
  name: 'solid',
  enforce: 'pre',
  transform: (code, id) =>
    /solid-[^/]*\.jsx$/.test(id)
      ? transformAsync(code, { filename: id, cwd: here(), presets: ['solid'] })
      : null,
};

export default {
  root: here('rows'),
  plugins: [xamlet(), solid],
  resolve: { alias: { 'xamlet/runtime': here('../dist/runtime.js'), xamlet: here('../dist/index.js') } },
  build: {
    outDir: here('dist'),
    emptyOutDir: true,
    rolldownOptions: { input: SIDES.map((side) => here('rows', `${side}.html`)) },
  },
};
