/** The default accent on a light page. */
export const ACCENT = '43,98,217';

/** The colour that is painted at a point of the viewport, as 'r,g,b'. */
export async function colorAt(page, [x, y]) {
  const png = await page.screenshot({ clip: { x, y, width: 1, height: 1 } });
  return page.evaluate(
    async (bytes) => {
      const context = new OffscreenCanvas(1, 1).getContext('2d');
      context.drawImage(await createImageBitmap(new Blob([new Uint8Array(bytes)])), 0, 0);
      return context.getImageData(0, 0, 1, 1).data.slice(0, 3).join();
    },
    [...png],
  );
}
