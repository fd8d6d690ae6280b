import type { Steps } from '../job.js';
import { STEP_LENGTH } from './pieces.js';

const SAMPLE_LENGTH = 8192;
const BYTES_BEFORE = 8;
const BYTES_AFTER = 200;
const NEWLINE = 10;
const COMMA = 44;

/** The first stretches of a file that are not ASCII, each with the letters around it. */
export function* nonAsciiSample(bytes: Uint8Array): Steps<Uint8Array> {
  const sample: number[] = [];
  let end = 0;
  for (let at = 0; at < bytes.length && sample.length < SAMPLE_LENGTH; at++) {
    if (at % STEP_LENGTH === 0) yield 0;
    if (at < end || bytes[at]! < 128) continue;
    const start = Math.max(end, at - BYTES_BEFORE);
    // No character of several bytes holds a byte as low as a comma, so a cut there splits none.
    end = at;
    while (bytes[end]! > COMMA && end < at + BYTES_AFTER) end++;
    sample.push(...bytes.subarray(start, end), NEWLINE);
  }
  return Uint8Array.from(sample);
}

/** Undefined if the engine does not know the encoding. */
function decoded(sample: Uint8Array, encoding: string): string | undefined {
  try {
    // Without `stream`, Node 20 reads Windows-1252 as Latin-1.
    return new TextDecoder(encoding).decode(sample, { stream: true });
  } catch {
    return undefined;
  }
}

const countOf = (pattern: RegExp, text: string): number => text.match(pattern)?.length ?? 0;

/** The share of the characters beyond ASCII that match. */
const shareOf = (pattern: RegExp, text: string): number =>
  (text.match(pattern) ?? []).join('').length / countOf(/\P{ASCII}/gu, text);

/** Whether it is UTF-8 with a few stray bytes. A code page would garble all its accents. */
export const isDamagedUtf8 = (sample: Uint8Array): boolean =>
  shareOf(/\ufffd/g, decoded(sample, 'utf-8')!) <= 0.5;

// Accents stand among ASCII letters, while other scripts give runs without any. Runs of umlauts or
// euro signs are Western all the same. In Shift JIS, every other byte may be ASCII.
const OTHER_SCRIPT =
  /(?<!\P{ASCII})(?![äöüßåæøÄÖÜÅÆØ€…•–—]+\p{ASCII})\P{ASCII}{3,}|[\x81-\x90ƒ‚]\p{ASCII}(?=[\x81-\x90ƒ‚])/gu;
const MOST_OTHER_SHARE = 0.4;

/** What Central European, Baltic and Turkish words look like in Windows-1252, and Western ones do not. */
const LATIN_SIGNS: [encoding: string, sign: RegExp][] = [
  [
    'windows-1250',
    /[a-zó][³¹¿][a-zóê]|£[a-zó]{2}|[a-z]ì[a-z]|[øè][íá]|[íá][øè]|ñsk|œæ|[\x8d\x8f\x9d]/,
  ],
  ['windows-1257', /[ðþÐÞ][iïû]*[ëâîû]|[ëâîûø][ðþ]|Ðiau/],
  // Icelandic has these letters too, but with acute accents.
  ['windows-1254', /^(?![^]*[áíóúæ])[^]*[ýþðÝÞ]/],
];

/** The commonest letters of the other scripts, which a wrong code page seldom gives. */
const COMMON_LETTERS: [encoding: string, letters: RegExp][] = [
  ['windows-1251', /[А-Я]?[оеаинтсрвлкмдпуяыіь]+|[ОЕАИНТСРВЛК]{3,}/g],
  ['windows-1253', /[Α-Ω]?[αοιετσνηυρπκμλςάέίόή]+|[ΑΟΙΕΤΣΝΗΡ]{3,}/g],
  ['windows-1255', /[יוהלארתבמשנם]/g],
  ['windows-1256', /[اليمونرتبةدعسه]/g],
  ['shift_jis', /[ぁ-ヿ名前年月日東京都大阪府県市区町村田中山本川藤木円数金額商品番号住所]/g],
  ['gbk', /[的一是中国人大年月日名称姓市省区县北京上海广州张王李数量金额价格编号时间地城东山南]/g],
  ['big5', /[的一是中國人大年月日名稱姓市區縣台臺北高雄張王李陳數量金額價格編號時間地城東山南]/g],
  ['euc-kr', /[이다의는에가지서시도구동명름김박최정수일월년울부산대주번호금액나사상성전기]/g],
];
const LEAST_COMMON_SHARE = 0.3;

function guessScript(sample: Uint8Array): string {
  let best = { encoding: '', share: LEAST_COMMON_SHARE };
  for (const [encoding, letters] of COMMON_LETTERS) {
    const share = shareOf(letters, decoded(sample, encoding) ?? '');
    if (share > best.share) best = { encoding, share };
  }
  if (best.encoding) return best.encoding;
  throw new Error('its encoding is unknown. Save it as UTF-8, or set encoding.');
}

/** The code page of text that is not UTF-8. Throws if none fits. */
export function guessCodePage(
  sample: Uint8Array,
  charset: string | undefined,
): { encoding: string; isStated: boolean } {
  if (charset && decoded(sample, charset)?.includes('\ufffd') === false) {
    return { encoding: charset, isStated: true };
  }
  const western = decoded(sample, 'windows-1252')!;
  const isLatin = shareOf(OTHER_SCRIPT, western) < MOST_OTHER_SHARE;
  const encoding = isLatin
    ? (LATIN_SIGNS.find(([, sign]) => sign.test(western))?.[0] ?? 'windows-1252')
    : guessScript(sample);
  return { encoding, isStated: false };
}
