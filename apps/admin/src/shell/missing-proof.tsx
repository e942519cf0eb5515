import { Button } from '../ui/button.tsx'
import { t } from '../ui/language.ts'
import { EntryPage } from '../ui/page.tsx'
import { useConfig } from './config.ts'
import { leave, signInUrl } from './leaving.ts'
import { checkSession, missingProof } from './session.ts'

/** The session is alive, and the browser may get its next proof at any moment. So the page stays, and its poll goes on. */
export function MissingProof() {
  const config = useConfig()
  return (
    <EntryPage title={t('proof.title')} description={t('proof.missing')}>
      <Button variant="primary" onClick={() => checkSession()}>
        {t('common.tryAgain')}
      </Button>
      {signInUrl(config, {}) && (
        <Button onClick={() => leave(config, missingProof)}>{t('proof.signInAgain')}</Button>
      )}
    </EntryPage>
  )
}
