// The controls that all pages share; docs/manual/editor.md says how they behave.
export {
  clamp,
  describedBy,
  hinted,
  paramBinding,
  setValue,
  useBinding,
  withScale,
  type Binding,
  type Source,
} from './binding';
export { Button } from './button';
export { Choice, Select, Switch } from './choices';
export { Dialog } from './dialog';
export { startDrag, uiScale, wheelSteps } from './drag';
export { Icon } from './icon';
export { openMenu, type MenuItem } from './menu';
export { NameField } from './name-field';
export { Panel } from './panel';
export { hasCommandKey, isTextField, stepByKey, stepByWheel } from './stepping';
export { Knob, NumberField, Slider } from './values';
