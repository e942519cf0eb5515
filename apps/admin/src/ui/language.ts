import type { Catalogue, MessageKey, Translate } from '@hallpass/contract/messages/catalogue'
import english from '@hallpass/contract/messages/en/index'
import { createTranslator, type Values } from '@hallpass/contract/messages/translator'
import { createElement, Fragment, type ReactNode } from 'react'
import { createStore } from './store.ts'

/** The language on the screen. The whole app renders again when it changes. */
export const language = createStore<Translate>(createTranslator(english))

/** A text in the language on the screen. Call it while rendering or handling an event, not while a module loads. */
export function t<Key extends MessageKey>(key: Key, ...values: Values<Catalogue[Key]>): string {
  return language.get()(key, ...values)
}

/** The same, where a value is an element. */
export function rich<Key extends MessageKey>(
  key: Key,
  ...values: Values<Catalogue[Key], ReactNode>
): ReactNode {
  return createElement(Fragment, null, ...language.get().parts<Key, ReactNode>(key, ...values))
}
