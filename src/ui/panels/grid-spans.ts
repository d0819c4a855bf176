import { total, type Track } from './grid-tracks.js';

const EPSILON = 1e-6;

/**
 * Makes tracks large enough, together, for a cell that spans them. Auto tracks stay as tight as they can.
 *
 * 1. If the cell fits in what the tracks are allowed anyway, the Pixel and star tracks take it, evenly.
 * 2. If it fits within their maximums, those tracks grow evenly to theirs, and only then the Auto tracks.
 * 3. Otherwise all pass their maximums, the smaller ones faster, until they are equal.
 *
 * Even shares go first to the track that can take least, so that what it cannot take passes to the rest.
 */
export function fitSpan(tracks: readonly Track[], size: number): void {
  if (size <= total(tracks, 'needed') + EPSILON) return;
  const autos = tracks.filter((track) => track.length.isAuto);
  const others = tracks.filter((track) => !track.length.isAuto);
  const allowed = total(tracks, 'allowance');
  const most = total(tracks, 'ceiling');

  if (size <= allowed) {
    let left = size - total(autos, 'needed');
    ascending(others, 'allowance').forEach((track, index) => {
      const share = Math.min(left / (others.length - index), track.allowance);
      track.need(share);
      left -= share;
    });
  } else if (size <= most) {
    let left = size - allowed;
    for (const group of [others, autos]) {
      ascending(group, 'ceiling').forEach((track, index) => {
        if (left < EPSILON) return;
        const { allowance } = track;
        track.need(Math.min(allowance + left / (group.length - index), track.ceiling));
        left -= track.needed - allowance;
      });
    }
  } else {
    const largest = Math.max(...tracks.map((track) => track.ceiling));
    const even = size / tracks.length;
    const levelling = (size - most) / (largest * tracks.length - most);
    for (const track of tracks) {
      const { ceiling } = track;
      track.need(even < largest - EPSILON ? ceiling + (largest - ceiling) * levelling : even);
    }
  }
}

function ascending(tracks: Track[], key: 'allowance' | 'ceiling'): Track[] {
  // Two unlimited tracks differ by NaN, which `sort` takes as equal.
  return tracks.sort((a, b) => a[key] - b[key]);
}
