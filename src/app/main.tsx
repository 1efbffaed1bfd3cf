import './styles/tokens.css';
import './styles/base.css';
import './styles/controls.css';
import './styles/messages.css';
import './styles/frame.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from './frame/App';
import { cacheForOffline } from './frame/offline';
import { failureOf } from './session/worker-bridge';
import { startAutosave } from './storage/autosave';
import { startSavingToFiles } from './storage/chosen-file';
import { keepStorage } from './storage/persistence';
import { resumeProjects } from './storage/projects';
import { toast } from './ui/toast';
import { followSystemTheme } from './ui/theme';

followSystemTheme();
startAutosave();
startSavingToFiles();
keepStorage();
cacheForOffline();

// A file that misses its drop zone would otherwise replace the page.
for (const type of ['dragover', 'drop'] as const) {
  window.addEventListener(type, (event) => event.dataTransfer?.types.includes('Files') && event.preventDefault());
}

const root = document.getElementById('root');
if (!root) throw new Error('index.html has no #root.');
void resumeProjects()
  .catch((error) => toast(`The last project could not be reopened. ${failureOf(error).message}`))
  .then(() =>
    createRoot(root).render(
      <StrictMode>
        <App />
      </StrictMode>,
    ),
  );
