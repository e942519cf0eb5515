import { FileDown } from 'lucide-react'
import { api } from '../../shell/api.ts'
import { useAction } from '../../ui/action.ts'
import { Button } from '../../ui/button.tsx'
import { saveJson } from '../../ui/download.ts'
import { t } from '../../ui/language.ts'
import { List, ListItem, Section } from '../../ui/page.tsx'

export function ExportSection() {
  const save = useAction(async () => saveJson('my-account.json', await api('GET /v2/auth/export')))
  return (
    <Section title={t('export.title')}>
      <List>
        <ListItem
          icon={FileDown}
          title={t('export.label')}
          actions={
            <Button size="small" busy={save.busy} onClick={() => save.run()}>
              {t('export.download')}
            </Button>
          }
        >
          {t('export.description')}
        </ListItem>
      </List>
    </Section>
  )
}
