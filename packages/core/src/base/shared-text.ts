const known = new Map<string, string>()
const most = 100

/** One copy of a word that many cache entries hold, such as a session's kind. The driver makes one a row. */
export function shared<Word extends string>(word: Word): Word {
  if (known.size < most && !known.has(word)) known.set(word, word)
  return (known.get(word) as Word | undefined) ?? word
}

/** For text that outlives its request. V8 keeps a part of a header as a view, which holds on to all of it. */
export function ownCopy<Text extends string | null>(text: Text): Text {
  return structuredClone(text)
}
