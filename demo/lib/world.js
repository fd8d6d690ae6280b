// A three.js scene that knows nothing of its pane.
import * as THREE from '../../dist/playground/three.js';

export const scene = new THREE.Scene();
scene.background = new THREE.Color(0x10131a);

export const camera = new THREE.PerspectiveCamera(45);
camera.position.set(0, 1, 7);

export const sides = { Front: THREE.FrontSide, Back: THREE.BackSide, Both: THREE.DoubleSide };
export const material = new THREE.MeshStandardMaterial({
  color: 0xff7a45,
  roughness: 0.35,
  metalness: 0.2,
});
export const knot = new THREE.Mesh(new THREE.TorusKnotGeometry(1, 0.32, 160, 24), material);

export const light = new THREE.PointLight(0xffffff, 80);
light.position.set(3, 3, 4);
scene.add(knot, light, new THREE.HemisphereLight(0x9db8ff, 0x221510, 0.7));

export const stats = { fps: 0 };
export const motion = {
  speed: 0.5,
  paused: matchMedia('(prefers-reduced-motion: reduce)').matches,
  restart() {
    knot.rotation.set(0, 0, 0);
  },
};

const canvas = document.querySelector('canvas');
// On the body, so that a drag anywhere orbits. The pane keeps its own gestures to itself.
const orbit = new THREE.OrbitControls(camera, document.body);
// The orbit would capture the pointer, and so take the clicks of links. The site adds a <nav>.
for (const overlay of document.querySelectorAll('.caption, nav')) {
  overlay.onpointerdown = overlay.onwheel = (event) => event.stopPropagation();
}

function createRenderer() {
  const context = canvas.getContext('webgl2', { antialias: true });
  if (context) return new THREE.WebGLRenderer({ canvas, context });
  document.querySelector('#problem').textContent = 'This browser has no WebGL 2 to draw with.';
}

const renderer = createRenderer();

function resize() {
  camera.aspect = innerWidth / innerHeight;
  camera.zoom = Math.min(1, camera.aspect);
  // On a phone the pane has the upper half.
  const shift = innerWidth <= 480 ? -0.16 * innerHeight : 0;
  camera.setViewOffset(innerWidth, innerHeight, 0, shift, innerWidth, innerHeight);
  renderer?.setPixelRatio(Math.min(2, devicePixelRatio));
  renderer?.setSize(innerWidth, innerHeight, false);
}

let lastFrame = 0;
let counted = { since: performance.now(), frames: 0 };

function countFrame(now) {
  counted.frames++;
  if (now - counted.since < 250) return;
  stats.fps = Math.round((1000 * counted.frames) / (now - counted.since));
  counted = { since: now, frames: 0 };
}

function drawFrame(now) {
  const seconds = Math.min(0.1, (now - lastFrame) / 1000);
  lastFrame = now;
  if (!motion.paused) knot.rotation.y = (knot.rotation.y + motion.speed * seconds) % (2 * Math.PI);
  camera.lookAt(orbit.target);
  renderer?.render(scene, camera);
  countFrame(now);
  requestAnimationFrame(drawFrame);
}

addEventListener('resize', resize);
resize();
requestAnimationFrame(drawFrame);
