// No DOM and no widgets here. Imported from 'shaolin-elements/params', this also runs in Node.
import { param, Parameterized } from '../../dist/cdn/params.js';

class Style extends Parameterized.with({
  color: param.color({ default: '#1a9850' }),
  lineWidth: param.number({ default: 2, bounds: [0, 10], doc: 'In pixels' }),
}) {}

export class Shape extends Parameterized.with({
  radius: param.number({ default: 1, bounds: [0, 1] }),
  style: param.object({ type: Style, precedence: 3 }),
}) {
  points() {
    return [];
  }

  view() {
    return { points: this.points(), ...this.style };
  }
}

class Circle extends Shape.with({
  n: param.integer({ default: 100, precedence: -1 }),
}) {
  points() {
    return Array.from({ length: this.n }, (_, index) => {
      const angle = (2 * Math.PI * index) / this.n;
      return [this.radius * Math.sin(angle), this.radius * Math.cos(angle)];
    });
  }
}

class NGon extends Circle.with({
  n: param.integer({ default: 3, bounds: [3, 10], precedence: 1, label: 'Sides' }),
}) {}

export class ShapeViewer extends Parameterized.with({
  shape: param.selector({ options: () => [new NGon(), new Circle()] }),
}) {
  view() {
    return this.shape.view();
  }

  title() {
    return `${this.shape.name} (radius=${this.shape.radius.toFixed(1)})`;
  }
}
