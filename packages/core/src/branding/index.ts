export { chooseLocale, messagesFor, translatorFor } from './language.ts'
