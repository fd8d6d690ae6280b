import { controls, pane } from '../dist/cdn/controls.js';
import { scene, camera, knot, material, light, motion, stats, sides } from './lib/world.js';

// prettier-ignore
pane(controls({ stats, scene, camera, knot, material, light, motion }, {
  stats: { fps: 'value_graph$min=0' },
  scene: { background: true },
  camera: { position: true },
  knot: { rotation: true, visible: true },
  material: {
    color: true, roughness: [0, 1], metalness: [0, 1], wireframe: true, side: { options: sides },
  },
  light: { color: true, intensity: [0, 200], position: true },
  motion: { speed: [-2, 2], paused: true, restart: true },
}), { title: 'Scene' });
