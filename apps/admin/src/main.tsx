import { QueryClientProvider } from '@tanstack/react-query'
import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { BrowserRouter } from 'react-router'
import './styles/index.css'
import { App } from './shell/app.tsx'
import { applyBrandColors, restoreAppearance } from './shell/appearance.ts'
import { restoreLanguage } from './shell/choose-language.ts'
import { mountPath } from './shell/mount.ts'
import { queryClient } from './shell/query-client.ts'

applyBrandColors()
restoreAppearance()

// Back can bring a page out of the browser's cache as it was, with a signed-out user's data in it.
addEventListener('pageshow', (event) => event.persisted && location.reload())

restoreLanguage().then(() =>
  createRoot(document.getElementById('root') ?? document.body).render(
    <StrictMode>
      <QueryClientProvider client={queryClient}>
        {/* Controls whose value is in the URL must follow a click at once, not in a transition. */}
        <BrowserRouter basename={mountPath} useTransitions={false}>
          <App />
        </BrowserRouter>
      </QueryClientProvider>
    </StrictMode>,
  ),
)
