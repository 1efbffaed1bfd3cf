import { useState } from 'react';
import { useView } from '../../session/use-view';
import { useDraft } from '../settings';

/** The map under the settings that are being tried. A slider moves faster than a long text is filtered, so only its latest position is asked about. */
export function useMap() {
  const { settings } = useDraft();
  const [asked, setAsked] = useState(settings);
  const view = useView((views) => views.alignment.map(asked), [asked]);
  if (!view.busy && asked !== settings) setAsked(settings);
  return view;
}
