import { createContext } from 'react'
import { createStore } from './store.ts'

/** The modal dialogs that are open, topmost last. */
export const openDialogs = createStore<HTMLDialogElement[]>([])

/** Tells the dialog around a form that a request is under way. */
export const ReportBusy = createContext<(busy: boolean) => void>(() => {})
