import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);

// src/resolutions/automatic/data/sorting.ts
var PUNCTUATION = " _-,;:!?.'\"()[]{}@*/\\&#%`^+<=>|~$";
var COLLATIONS = [
  (key) => key,
  (key) => key.toLowerCase(),
  (key) => key.toLowerCase().replace(/[ -/:-@[-`{-~]/g, (mark) => String.fromCharCode(PUNCTUATION.indexOf(mark) + 1)),
  (key) => key.replace(/\d+/g, (digits) => digits.padStart(12, "0"))
];
var TOLERATED_DISORDER = 0.15;
function descents(lists, collation) {
  return lists.flatMap((list) => list.map(collation).filter((key, index, keys) => key < (keys[index - 1] ?? ""))).length;
}
function isSorted(lists) {
  return COLLATIONS.some((collation) => descents(lists, collation) === 0);
}
function collationOf(lists) {
  const counts = COLLATIONS.map((collation) => descents(lists, collation));
  const fewest = Math.min(...counts);
  return fewest <= lists.flat().length * TOLERATED_DISORDER ? COLLATIONS[counts.indexOf(fewest)] : void 0;
}
function interleave(first, second, collation) {
  const ranks = (run) => run.map((key) => `${collation(key)}\0${key}`);
  const [firstRanks, secondRanks] = [ranks(first), ranks(second)];
  let [i, j] = [0, 0];
  return Array.from({ length: first.length + second.length }, () => {
    const [a, b] = [firstRanks[i], secondRanks[j]];
    return (b === void 0 || a !== void 0 && a < b ? first[i++] : second[j++]) ?? "";
  });
}

export {
  PUNCTUATION,
  isSorted,
  collationOf,
  interleave
};
