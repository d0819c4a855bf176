import { finishAnimations } from '../../../ui/animation/clock.js';
import { pendingImages } from '../../../ui/drawing/image-loading.js';
import { isIdle, runFrame } from '../../../ui/tree/frame-loop.js';

/** Far more than a page needs. One that never comes to rest is taken as it is by then. */
const MOST_ROUNDS = 50;

/** Runs frames, without waiting for the display, until layout, animations, pictures and fonts are at rest. */
export async function settle(): Promise<void> {
  for (let round = 0; round < MOST_ROUNDS; round++) {
    finishAnimations();
    runFrame(performance.now());
    await Promise.all([document.fonts.ready, ...pendingImages()]);
    // What listens for a font or a picture is told in a task of its own.
    await new Promise((resolve) => setTimeout(resolve));
    if (isIdle() && !pendingImages().length && document.fonts.status === 'loaded') return;
  }
}
