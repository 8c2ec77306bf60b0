import '@vscode/codicons/dist/codicon.css';
import './styles/base.css';
import './styles/controls.css';
import './styles/panel.css';
import './styles/grid.css';
import './styles/tabs.css';
import { render } from 'preact';
import type { Progress } from '../src/core/run-context';
import type { PanelState } from '../src/protocol/panel';
import { act } from './actions';
import { App } from './app';
import { rememberRun } from './choices';
import { answerHost } from './host';

let state: PanelState | undefined;
let progress: Progress | undefined;

function draw(): void {
  if (state) render(<App key={state.subject} state={state} progress={progress} />, document.body);
}

answerHost({
  show(next) {
    ({ state, progress } = next);
    rememberRun(state);
    draw();
  },
  progress(next) {
    progress = next;
    draw();
  },
});
act('ready');
