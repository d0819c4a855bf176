import { Sample } from './Sample';

const files = import.meta.glob<string>('./samples/*.xml', { query: '?raw', import: 'default', eager: true });

const byName = Object.entries(files).map(
  ([path, text]) => new Sample(path.replace(/^.*\/|\..*$/g, ''), text),
);
const isFirst = (sample: Sample) => sample.title === 'Playground';

/** The playground, then a sample for each file in `samples`. They are fragments, so they declare no namespaces. */
export const samples = [...byName.filter(isFirst), ...byName.filter((sample) => !isFirst(sample))];
