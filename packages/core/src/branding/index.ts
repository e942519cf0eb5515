export { brandColors } from './colors.ts'
export { chooseLocale, messagesFor, requestLocale, translatorFor } from './language.ts'
