/** `xamlet/devices`: sensors, location, the list of devices, and Bluetooth advertisements. */
export { type BasicGeoposition, GeoboundingBox, Geopath, Geopoint } from './controls/map/geography.js';
