/** Places on the Earth. They are here, and exported by `xamlet/devices`, because the map needs them too. */
import { define } from '../../properties/define.js';

/** In degrees north and east, and metres up. */
export interface BasicGeoposition {
  readonly latitude: number;
  readonly longitude: number;
  readonly altitude?: number;
}

/** The same meridian, from -180 to 180. */
export function wrapLongitude(longitude: number): number {
  return Math.abs(longitude) <= 180 ? longitude : longitude - 360 * Math.round(longitude / 360);
}

function checked({ latitude, longitude, altitude = 0 }: BasicGeoposition): Required<BasicGeoposition> {
  if (!Number.isFinite(latitude) || Math.abs(latitude) > 90)
    throw new RangeError(`A latitude is a number from -90 to 90, not ${latitude}.`);
  if (!Number.isFinite(longitude)) throw new RangeError(`A longitude is a number, not ${longitude}.`);
  return { latitude, longitude: wrapLongitude(longitude), altitude };
}

export class Geopoint extends define('Geopoint', Object) {
  readonly position: Required<BasicGeoposition>;

  constructor(position: BasicGeoposition) {
    super();
    this.position = checked(position);
  }
}

export class Geopath extends define('Geopath', Object) {
  readonly positions: readonly Required<BasicGeoposition>[];

  constructor(positions: Iterable<BasicGeoposition>) {
    super();
    this.positions = Array.from(positions, checked);
  }
}

/** A box whose west side has the greater longitude crosses the 180th meridian. */
export class GeoboundingBox extends define('GeoboundingBox', Object) {
  readonly northwestCorner: Required<BasicGeoposition>;
  readonly southeastCorner: Required<BasicGeoposition>;

  constructor(northwestCorner: BasicGeoposition, southeastCorner: BasicGeoposition) {
    super();
    this.northwestCorner = checked(northwestCorner);
    this.southeastCorner = checked(southeastCorner);
    if (northwestCorner.latitude < southeastCorner.latitude)
      throw new RangeError('The north-west corner of a GeoboundingBox lies south of its south-east corner.');
  }

  /** The narrowest box around the positions, or null if there are none. */
  static tryCompute(positions: Iterable<BasicGeoposition>): GeoboundingBox | null {
    const all = Array.from(positions, checked);
    if (all.length === 0) return null;
    const sorted = (key: keyof BasicGeoposition) => all.map((it) => it[key]).sort((a, b) => a - b);
    const [latitudes, longitudes] = [sorted('latitude'), sorted('longitude')];
    // The box is all but the widest gap between two neighbouring meridians.
    const { west, east } = longitudes
      .map((west, index) => ({ west, east: longitudes.at(index - 1) as number, turn: index ? 0 : 360 }))
      .reduce((a, b) => (b.west - b.east + b.turn > a.west - a.east + a.turn ? b : a));
    return new GeoboundingBox(
      { latitude: latitudes.at(-1) as number, longitude: west },
      { latitude: latitudes[0] as number, longitude: east },
    );
  }

  get center(): Required<BasicGeoposition> {
    const { northwestCorner: from, southeastCorner: to } = this;
    return checked({
      latitude: (from.latitude + to.latitude) / 2,
      longitude: (from.longitude + this.$east) / 2,
    });
  }

  /** The longitude of the east side, counted on from the west side, so that it may be over 180. */
  get $east(): number {
    const { longitude } = this.southeastCorner;
    return longitude < this.northwestCorner.longitude ? longitude + 360 : longitude;
  }
}
