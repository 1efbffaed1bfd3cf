import type { ReactNode } from 'react';
import { Tab, TabList, TabPanel, Tabs as AriaTabs } from 'react-aria-components';
import type { Option } from './Select';

interface TabsProps<Value> {
  readonly label: string;
  readonly tabs: readonly Option<Value>[];
  readonly value: Value;
  readonly onChange: (value: Value) => void;
  /** Stands at the far end of the tab bar. */
  readonly tools?: ReactNode;
  /** The content of the chosen tab. */
  readonly children: ReactNode;
}

export function Tabs<Value extends string>({ label, tabs, value, onChange, tools, children }: TabsProps<Value>) {
  return (
    <AriaTabs className="tabs" selectedKey={value} onSelectionChange={(key) => onChange(key as Value)}>
      <div className="tab-bar row">
        <TabList className="tab-list" aria-label={label}>
          {tabs.map((tab) => (
            <Tab className="tab" key={tab.value} id={tab.value}>
              {tab.label}
            </Tab>
          ))}
        </TabList>
        {tools && <div className="row">{tools}</div>}
      </div>
      <TabPanel className="tab-panel" key={value} id={value}>
        {children}
      </TabPanel>
    </AriaTabs>
  );
}
