import { Check, Copy } from 'lucide-react'
import { type ReactNode, useEffect, useRef, useState } from 'react'
import { Button } from './button.tsx'
import { Dialog } from './dialog.tsx'
import { t } from './language.ts'
import { Notice } from './notice.tsx'

interface CopyableProps {
  /** What the value is, as in "Copy password". */
  label: string
  value: string
}

export function Copyable({ label, value }: CopyableProps) {
  const text = useRef<HTMLElement>(null)
  const [copied, setCopied] = useState(false)

  useEffect(() => {
    if (!copied) return
    const timer = setTimeout(() => setCopied(false), 2000)
    return () => clearTimeout(timer)
  }, [copied])

  async function copy() {
    try {
      await navigator.clipboard.writeText(value)
      setCopied(true)
    } catch {
      // Plain HTTP has no clipboard API. If the old way fails too, the text is at least selected.
      if (text.current) getSelection()?.selectAllChildren(text.current)
      setCopied(document.execCommand('copy'))
    }
  }

  return (
    <div className="copyable">
      <code ref={text}>{value}</code>
      <Button size="small" icon={copied ? Check : Copy} aria-live="polite" onClick={copy}>
        {copied ? t('common.copied') : t('common.copy')}
        <span className="visually-hidden"> {label}</span>
      </Button>
    </div>
  )
}

function Secret(props: CopyableProps) {
  return (
    <>
      <Copyable {...props} />
      <Notice tone="warning">{t('common.copyNow')}</Notice>
    </>
  )
}

interface SecretDialogProps extends CopyableProps {
  title: string
  description?: ReactNode
  onClose(): void
  children?: ReactNode
}

export function SecretDialog({ label, value, children, ...dialog }: SecretDialogProps) {
  return (
    <Dialog {...dialog} insistent>
      <Secret label={label} value={value} />
      {children}
      <div className="form-actions">
        <Button variant="primary" onClick={dialog.onClose}>
          {t('common.done')}
        </Button>
      </div>
    </Dialog>
  )
}
