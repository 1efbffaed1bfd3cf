import { useState } from 'react';
import { useAnalysis } from '../session/analysis';
import { Button } from '../ui/Button';
import { Notice } from '../ui/states';

export function AnalysisWarnings() {
  const text = useAnalysis((analysis) => analysis.warnings.join(' '));
  const [dismissed, setDismissed] = useState('');
  if (!text || text === dismissed) return null;
  return (
    <Notice
      tone="warning"
      actions={
        <Button small onClick={() => setDismissed(text)}>
          Dismiss
        </Button>
      }
    >
      {text}
    </Notice>
  );
}
