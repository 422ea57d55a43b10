// These run in the page, and keep its time, so that talking to the browser costs them nothing.
/* global window, document, MutationObserver, requestAnimationFrame, addEventListener */

/** Defines `painted(selector)`: when a frame was first painted with such an element in it. */
export function watchPaints() {
  window.painted = (selector) =>
    new Promise((resolve, reject) => {
      const patience = setTimeout(() => reject(new Error(`${selector} never came.`)), 20_000);
      const observer = new MutationObserver(() => {
        if (!document.querySelector(selector)) return;
        observer.disconnect();
        clearTimeout(patience);
        // A message that is posted during a frame is heard once the frame is painted.
        const { port1, port2 } = new MessageChannel();
        port1.onmessage = () => resolve(performance.now());
        requestAnimationFrame(() => port2.postMessage(null));
      });
      observer.observe(document, { subtree: true, childList: true, attributes: true });
    });
}

export function timeLaunch(selector) {
  window.timing = window.painted(selector).then((time) => performance.timeOrigin + time);
}

export function timeNextKey(selector) {
  const pressed = new Promise((resolve) =>
    addEventListener('keydown', resolve, { once: true, capture: true }),
  );
  window.timing = Promise.all([pressed, window.painted(selector)]).then(
    ([key, time]) => time - key.timeStamp,
  );
}

export const timing = () => window.timing;

export function recordFrames() {
  const times = (window.frameTimes = []);
  requestAnimationFrame(function note(time) {
    if (window.frameTimes === times) requestAnimationFrame(note);
    times.push(time);
  });
}

export function frameLengths() {
  const times = window.frameTimes;
  window.frameTimes = null;
  return times.slice(1).map((time, at) => time - times[at]);
}
