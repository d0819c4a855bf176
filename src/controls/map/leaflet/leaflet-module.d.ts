/** Leaflet's main file sets a global, `L`, and cannot be shaken. Its ES module has no types of its own. */
declare module 'leaflet/dist/leaflet-src.esm.js' {
  export * from 'leaflet';
}
