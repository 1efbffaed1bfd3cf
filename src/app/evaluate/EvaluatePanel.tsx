import { setParams, useChoiceParam } from '../frame/route';
import { hasTranslations, useProject } from '../project/project';
import { Tabs } from '../ui/Tabs';
import { Analysed } from './Analysed';
import { AccuracyTab } from './accuracy/AccuracyTab';
import { Activity } from './activity';
import { StudyTab } from './study/StudyTab';
import './evaluate.css';

const TABS = [
  { value: 'accuracy', label: 'Accuracy' },
  { value: 'study', label: 'Study' },
] as const;

export default function EvaluatePanel() {
  const hasTexts = useProject(hasTranslations);
  const tab = useChoiceParam('tab', hasTexts ? ['accuracy', 'study'] : ['study', 'accuracy']);
  return (
    <Tabs label="Evaluate" tabs={TABS} value={tab} onChange={(tab) => setParams({ tab })}>
      <div className="evaluate stack">
        <Activity />
        {tab === 'study' ? (
          <StudyTab />
        ) : (
          <Analysed>
            <AccuracyTab />
          </Analysed>
        )}
      </div>
    </Tabs>
  );
}
