// Writes the pages of docs that are generated. Build first.
//   --check  writes nothing, and fails if one is out of date
import './coverage-page.mjs';
import './diagnostics-page.mjs';
