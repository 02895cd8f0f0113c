// Finds rows by words in any order, whatever their case or accents, and despite a slip of typing.

/** A shorter word is within one slip of too many others. */
const SHORTEST_GUESSED = 4;

/**
 * @param {string} text
 * @returns {string[]}
 */
export function wordsOf(text) {
  const plain = text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
  return plain.match(/[\p{L}\p{N}]+/gu) ?? [];
}

/**
 * Whether a word begins as typed, but for one letter that is wrong, missing, extra or swapped.
 *
 * @param {string} word
 * @param {string} typed
 */
function beginsNearly(word, typed) {
  let at = 0;
  while (at < typed.length && word[at] === typed[at]) at++;
  const [before, after] = [typed.slice(0, at), typed.slice(at + 1)];
  const right = word[at] ?? "";
  const swapped = after.slice(0, 1) + typed.charAt(at) + after.slice(1);
  return [right + after, right + typed.slice(at), after, swapped].some((rest) =>
    word.startsWith(before + rest),
  );
}

/**
 * Which of the texts have every word of the query. A number must be whole, so that "house 2" is
 * not house 12, unless none has it so.
 *
 * @param {string[][]} texts the words of each
 * @param {string} query
 */
export function search(texts, query) {
  let found = texts.map(() => true);
  for (const typed of wordsOf(query)) {
    const isNumber = /^\d+$/.test(typed);
    /** @type {((word: string) => boolean)[]} */
    const tests = [
      (word) => isNumber && word === typed,
      (word) => word.includes(typed),
      (word) => typed.length >= SHORTEST_GUESSED && !/\d/.test(typed) && beginsNearly(word, typed),
    ];
    const strictest = tests.find((test) => texts.some((words) => words.some(test)));
    found = texts.map(
      (words, index) => found[index] && strictest !== undefined && words.some(strictest),
    );
  }
  return found;
}
