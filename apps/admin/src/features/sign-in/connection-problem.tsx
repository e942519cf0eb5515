import { useConfig } from '../../shell/config.ts'
import { language, t } from '../../ui/language.ts'
import { Notice } from '../../ui/notice.tsx'

/** Why a sign-in cannot work over this connection. The server's words are for whoever runs it, and stay English. */
export function ConnectionProblem() {
  const problem = useConfig().sign_in_problem
  if (!problem) return null
  return (
    <Notice tone="danger">
      {language.get().rewords('signIn.misconfigured') && `${t('signIn.misconfigured')} `}
      <span lang="en">{problem}</span>
    </Notice>
  )
}
