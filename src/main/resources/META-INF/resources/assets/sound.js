// The optional sound of a verdict, a fault or a prompt. Tunes are [Hz, seconds].
const TUNES = {
  pass: [[880, 0.12], [1320, 0.3]],
  fail: [[220, 0.3], [165, 0.55]],
  fault: [[660, 0.15], [440, 0.15], [660, 0.15], [440, 0.15], [660, 0.15]],
  attention: [[660, 0.12], [660, 0.12]],
};
const toggle = document.getElementById('sound');
const cues = () => [...document.querySelectorAll('[data-cue]')].map((each) => each.dataset.cue);
let audio;
let known = cues();

const isOn = () => localStorage.getItem('sound') === 'on';

export function play(tone) {
  if (!isOn()) return;
  audio ??= new AudioContext();
  audio.resume();
  let at = audio.currentTime;
  for (const [frequency, seconds] of TUNES[tone] ?? TUNES.attention) {
    const note = new OscillatorNode(audio, { frequency, type: 'triangle' });
    note.connect(audio.destination);
    note.start(at);
    note.stop(at + seconds);
    at += seconds + 0.04;
  }
}

toggle.setAttribute('aria-pressed', isOn());
toggle.addEventListener('click', () => {
  localStorage.setItem('sound', isOn() ? 'off' : 'on');
  toggle.setAttribute('aria-pressed', isOn());
  play('attention');
});
document.addEventListener('live', () => {
  const fresh = cues().find((cue) => !known.includes(cue));
  known = cues();
  if (fresh) play(fresh.split(' ')[0]);
});
