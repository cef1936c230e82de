let audio: AudioContext | undefined;

function sound(frequency: number, seconds: number, delay = 0): void {
  if (typeof AudioContext === 'undefined') return;
  audio ??= new AudioContext();
  const tone = new OscillatorNode(audio, { type: 'square', frequency });
  tone.connect(new GainNode(audio, { gain: 0.12 })).connect(audio.destination);
  tone.start(audio.currentTime + delay);
  tone.stop(audio.currentTime + delay + seconds);
}

/** Two low notes, unlike the scanner's own beep, for a cashier who is not looking at the screen. */
export function buzz(): void {
  for (const delay of [0, 0.18]) sound(180, 0.13, delay);
}

/** The camera has no beep of its own. */
export const beep = (): void => sound(1800, 0.05);
