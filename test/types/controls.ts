import { bind, link } from 'shaolin-elements';
import { controls, pane, type ControlsSpec, type ShaoPane } from 'shaolin-elements/controls';
import { exactly, loose } from './support.js';

declare class Vector3 {
  x: number;
  y: number;
  z: number;
  min(other: Vector3): this;
  max(other: Vector3): this;
}
declare class Color {
  r: number;
  g: number;
  b: number;
  getHex(): number;
}
declare class Light {
  intensity: number;
  color: Color;
  readonly position: Vector3;
  parent: Light | null;
  get power(): number;
}

declare const light: Light;
declare const material: { roughness: number; wireframe: boolean; side: 0 | 1 | 2; name: string };
const sides = { Front: 0, Back: 1 };
const rest = { stats: { fps: 0 }, actions: { reset() {} }, day: new Date(), tags: ['a'] };

const board = controls(
  { light, material, ...rest },
  {
    light: {
      intensity: [0, 200],
      color: true,
      position: { x: [-10, 10] },
      parent: { power: true },
    },
    material: {
      roughness: { min: 0, max: 1, label: 'Rough' },
      wireframe: true,
      side: { options: sides },
      name: ['a', 'b'],
    },
    stats: { fps: 'value_graph$max=120' },
    actions: { reset: true },
    day: { min: '2024-01-01' },
    tags: { options: ['a', 'b'], multiple: true },
  },
  {
    persist: 'local',
    func({ light, material, day, tags }, { changed }) {
      exactly<number>()(light.intensity);
      exactly<string>()(light.color);
      exactly<number>()(light.position.x);
      exactly<0 | 1 | 2>()(material.side);
      exactly<boolean>()(material.wireframe);
      exactly<Date | null>()(day);
      exactly<string[]>()(tags);
      // @ts-expect-error The spec does not name it.
      return [changed, light.position.y];
    },
  },
);
exactly<number>()(board.kwargs.material.roughness);
board.kwargs = { material: { roughness: 1 }, 'light.intensity': 3 };
board.components['light.intensity'].max = 300;
board.components['light.intensity'].observe(({ value }) => value.toFixed());
controls({ light }, { light: { label: 'Key light', intensity: true } });
controls({ world: { time: 0, step() {} } }, { world: { step: true, time: true } });
board.observe(({ name, value }) => name === 'light.intensity' && value.toFixed());
const anyDashboard: HTMLElementTagNameMap['shao-dashboard'] = board;
anyDashboard.reset();
exactly<ShaoPane>()(pane(board, { title: 'Scene', position: 'top-left', collapsed: true }));

exactly<number>()(controls(material).kwargs.roughness);
exactly<number>()(controls(light, undefined, { name: 'light' }).kwargs.intensity);
controls(light, { position: { min: -1, max: 1 }, color: { label: 'Tint' }, parent: true });
controls({ list: [light] }, { list: { 0: { intensity: true } } });
controls({ list: [1, 2] }, { list: [0, 1] });
loose(controls(JSON.parse('{}'), { any: { thing: [0, 1] } }).kwargs.any);
controls({} as Record<string, number>, { any: [0, 1] });

// A spec that is written apart.
const apart = { roughness: [0, 1], side: { options: sides }, wireframe: true };
controls(material, apart);
const stated: ControlsSpec<Light> = { intensity: [0, 1] };
controls(light, stated);

// @ts-expect-error A misspelt property.
controls(material, { roughness: true, wirefram: true });
// @ts-expect-error The same in a folder.
controls({ light }, { light: { color: true, intensty: [0, 1] } });
// @ts-expect-error A misspelt setting.
controls(material, { roughness: { min: 0, mx: 1 } });
// @ts-expect-error Bounds for what is no number.
controls(material, { wireframe: [0, 1] });
// @ts-expect-error The same as settings.
controls(material, { name: { min: 0, max: 1 } });
// @ts-expect-error Options of another type.
controls(material, { side: { options: ['front'] } });
// @ts-expect-error No such corner.
pane(board, { position: 'middle' });

link([material, 'roughness'], board.components['light.intensity']);
board.dlink('light.intensity', [material, 'roughness']);
bind(({ rough }) => exactly<number>()(rough), { rough: [material, 'roughness'] });

// @ts-expect-error A misspelt property of an object that is written in place.
controls({ speed: 1, restart() {} }, { restart: true, sped: true });
