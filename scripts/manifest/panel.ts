import { command, type Fragment } from './fragment';

export const PANEL: Fragment = {
  activationEvents: ['onWebviewPanel:firesteel.result'],
  commands: [command('profile', 'Profile', '$(graph)')],
  customEditors: [
    {
      viewType: 'firesteel.parquet',
      displayName: 'Firesteel Preview',
      selector: [{ filenamePattern: '*.parquet' }],
      priority: 'default',
    },
  ],
};
