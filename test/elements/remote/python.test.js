// What differs between browsers. test/pages/pyodide has the rest.
import { expect } from 'chai';
import '../../../dist/pyodide/index.js';
import { mount, until } from '../support/dom.js';

describe('<shao-python>', () => {
  it('calls a function, cancels an await, and survives the death of Python', async function () {
    this.timeout(120_000);
    const python = await mount(`<shao-python pyodide="/node_modules/pyodide">
      <script type="text/python">
        import asyncio, os, time

        def add(a, b):
            time.sleep(0.001)
            return [a + b, b"ab", None]

        async def wait(progress):
            progress(0)
            await asyncio.sleep(999)

        def die():
            os._exit(3)
      </script>
    </shao-python>`);
    const outcome = (name, kwargs) =>
      python
        .func(name)(kwargs)
        .catch(({ message }) => message);
    const sum = [3.5, new Uint8Array([97, 98]), null];
    expect(await outcome('add', { a: 1, b: 2.5 })).to.deep.equal(sum);

    const waiting = outcome('wait');
    await until(() => python.shadowRoot.querySelector('progress'));
    python.interrupt();
    expect(await waiting).to.equal('wait() was interrupted.');
    expect(python.status).to.equal('idle');

    expect(await outcome('die')).to.match(/^Python stopped.*exit\(3\)/);
    expect(python.status).to.equal('connecting');
  });
});
