import { Download } from 'lucide-react'
import { Button } from '../../ui/button.tsx'
import { Dialog } from '../../ui/dialog.tsx'
import { saveFile } from '../../ui/download.ts'
import { t } from '../../ui/language.ts'
import { Notice } from '../../ui/notice.tsx'
import { Copyable } from '../../ui/secret.tsx'
import './factors.css'

export function RecoveryCodesDialog({ codes, onClose }: { codes: string[]; onClose(): void }) {
  const text = codes.join('\n')
  const save = () => saveFile(`recovery-codes-${location.hostname}.txt`, `${text}\n`, 'text/plain')
  return (
    <Dialog
      title={t('recoveryCodes.saveTitle')}
      description={t('recoveryCodes.saveDescription')}
      insistent
      onClose={onClose}
    >
      <div className="recovery-codes">
        <Copyable label={t('recoveryCodes.copyLabel')} value={text} />
      </div>
      <Notice tone="warning">{t('recoveryCodes.saveWarning')}</Notice>
      <div className="form-actions">
        <Button icon={Download} onClick={save}>
          {t('recoveryCodes.download')}
        </Button>
        <Button variant="primary" onClick={onClose}>
          {t('recoveryCodes.saved')}
        </Button>
      </div>
    </Dialog>
  )
}
