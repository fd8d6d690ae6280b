import { expect } from 'chai';
import { readTable, toCsv } from '../../../dist/data/index.js';

const failureOf = (promise) =>
  promise.then(
    () => undefined,
    (error) => error,
  );
const large = () => new Blob(['a,b\n', '1.5,text\n'.repeat(200_000)]);

describe('readTable', () => {
  it('reads a File, a Blob, a Response and bytes', async () => {
    const records = [{ city: 'Łódź', day: new Date('2024-03-05'), price: -1.5 }];
    const csv = toCsv(records);
    const buffer = await new Blob([csv]).arrayBuffer();
    for (const source of [new File([csv], 'a.csv'), new Blob([csv]), new Response(csv), buffer]) {
      expect(await readTable(source)).to.eql(records);
    }
  });

  it('decodes UTF-16, Windows-1252 and the charset of a response', async () => {
    const headers = { 'content-type': 'text/csv; charset=windows-1250' };
    for (const [source, a] of [
      [new Blob([Uint16Array.of(97, 10, 0x20ac)]), '€'],
      [new Blob([Uint8Array.of(97, 10, 0x80)]), '€'],
      [new Response(Uint8Array.of(97, 10, 0xe8), { headers }), 'č'],
    ]) {
      expect(await readTable(source)).to.eql([{ a }]);
    }
  });

  it('names a response that failed', async () => {
    const error = await failureOf(readTable(await fetch('/missing.csv?key=1')));
    expect(error.message).to.match(/missing\.csv: the server answered 404/);
  });

  it('tells of rising progress', async () => {
    const shares = [];
    const table = await readTable(large(), { onProgress: (share) => shares.push(share) });
    expect([table.length, shares[0], shares.at(-1)]).to.eql([200_000, 0, 1]);
    expect(shares).to.eql(shares.toSorted((a, b) => a - b));
    expect(shares.length).to.be.above(2);
  });

  it('stops parsing when aborted', async () => {
    const controller = new AbortController();
    const onProgress = (share) => share > 0.15 && share < 1 && controller.abort();
    const error = await failureOf(readTable(large(), { signal: controller.signal, onProgress }));
    expect(error.name).to.equal('AbortError');
  });

  it('stops waiting for a response when aborted', async () => {
    const controller = new AbortController();
    const reading = readTable(new Response(new ReadableStream()), { signal: controller.signal });
    controller.abort('enough');
    expect(await failureOf(reading)).to.equal('enough');
  });
});
