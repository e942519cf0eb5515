import { Download } from 'lucide-react'
import { Button } from '../../ui/button.tsx'
import { Dialog } from '../../ui/dialog.tsx'
import { saveFile } from '../../ui/download.ts'
import { Notice } from '../../ui/notice.tsx'
import { Copyable } from '../../ui/secret.tsx'
import './factors.css'

export function RecoveryCodesDialog({ codes, onClose }: { codes: string[]; onClose(): void }) {
  const text = codes.join('\n')
  const save = () => saveFile(`recovery-codes-${location.hostname}.txt`, `${text}\n`, 'text/plain')
  return (
    <Dialog
      title="Save your recovery codes"
      description="Each one stands in for your second factor once, if you lose it."
      insistent
      onClose={onClose}
    >
      <div className="recovery-codes">
        <Copyable label="recovery codes" value={text} />
      </div>
      <Notice tone="warning">Keep them somewhere safe. They will not be shown again.</Notice>
      <div className="form-actions">
        <Button icon={Download} onClick={save}>
          Download
        </Button>
        <Button variant="primary" onClick={onClose}>
          I have saved them
        </Button>
      </div>
    </Dialog>
  )
}
