// Uses every export of the first release, and prints what each gave.
import { InputError, record, run } from 'scrollproof';
import type {
  Capability, Failure, Handler, Recorder, RecordOptions, Reply, Report, Request, Result,
  RunOptions, ScenarioData, Step, SubjectInfo,
} from 'scrollproof';
import * as core from 'scrollproof/core';
import type {
  AccessibleContext, AccessibleValue, Adjustable, AdjustmentListener, AdjustmentType, Axis,
  BlockDirection, Button, CompoundTag, Cuboid6, Dimension, GeoParam, GeoRef, Gesture, Insets,
  LayoutPos, PaintCommand, PaneMetrics, Point, Rectangle, Registry, ScrollPaneAdjustable,
  ScrollWindow, ScrollWindowBar, SerialInterface, SliderState, Stack, Tag, Vector3, Widget,
} from 'scrollproof/core';

export type CoreTypes = [
  AccessibleContext, AccessibleValue, Adjustable, AdjustmentListener, AdjustmentType, Axis,
  BlockDirection, Button, CompoundTag, Cuboid6, Dimension, GeoParam, GeoRef, Gesture, Insets,
  LayoutPos, PaintCommand, PaneMetrics, Point, Rectangle, Registry, ScrollPaneAdjustable,
  ScrollWindow, ScrollWindowBar, SerialInterface, SliderState, Stack, Tag, Vector3, Widget,
];

const say = (what: string, ...values: unknown[]) => console.log(what, JSON.stringify(values));

const bar = new core.Scrollbar(core.Scrollbar.HORIZONTAL, 999, 60, 0, 300);
say('Scrollbar', bar.getValue(), bar instanceof core.Component);
say('Scrollbar11', new core.Scrollbar11(0, 999, 60, 0, 300).getValue());
say('AdjustmentEvent', new core.AdjustmentEvent(bar, core.AdjustmentEvent.TRACK, 7).getValue());
const pane = new core.ScrollPane();
pane.add(new core.Canvas());
say('ScrollPane', pane.getScrollbarDisplayPolicy(), new core.Label('hi').getText());
say('Font', core.Font.decode('Serif-BOLD-18').getSize());
say('Fonts', core.GraphicsEnvironment.getLocalGraphicsEnvironment().getAvailableFontFamilyNames());
const screen = new core.Screen({ width: 320, height: 240 });
const root = screen.add(new core.GuiRoot(320, 240));
const row = new core.GuiElement(root).constrain('LEFT', core.Constraint.literal(7.9));
say('GuiElement', row.xMin(), new core.GuiButton(root) instanceof core.ConstrainedGeometry);
const list = core.GuiScrolling.simpleScrollWindow(root, true, false);
list.container.setPos(10, 10).setSize(200, 102);
const content = list.scrolling.getContentElement();
const sheet = new core.GuiElement(content).setSize(100, 200).placeInside(content, 'TOP_LEFT');
screen.tick();
screen.move(50, 50);
screen.wheel(1);
say('GuiScrolling', sheet.yMin(), screen.render() instanceof core.DisplayList);
say('MutableRectangle', new core.MutableRectangle(0, 0, 1, 1).enclose({ x: 4, y: 4, width: 1, height: 1 }));
say('Lanterna', new core.LanternaScrollBar('VERTICAL').setSize({ columns: 1, rows: 6 }).getCells());
const bytes = new core.MCDataOutput().writeVarInt(300).getBytes();
say('MCData', [...bytes], new core.MCDataInput(bytes).readVarInt());
const module = new core.SerialPortModule(new core.AdjustablePort(bar));
module.send(17);
module.tick();
say('serial', bar.getValue());
for (const Type of [
  core.AWTError, core.ClassCastException, core.DecoderException, core.EncoderException,
  core.IllegalArgumentException, core.IllegalStateException, core.IndexOutOfBoundsException,
  core.NullPointerException,
]) say(new Type('x').name, new Type('x') instanceof core.ToolkitError);

const recordOptions: RecordOptions = { name: 'By hand', screen: [320, 40], dragTolerance: 5 };
const recorder: Recorder = await record(recordOptions);
await recorder.create('awt.scrollbar', 'bar', ['HORIZONTAL', 0, 60, 0, 300]);
await recorder.call('bar.setBounds', 10, 10, 300, 18);
await recorder.click('bar.trackAfter');
await recorder.drag('bar.thumb', { by: [30, 0] });
await recorder.move('bar.incrementArrow');
await recorder.press();
await recorder.release();
await recorder.wheel(1);
await recorder.key('End');
await recorder.set({ x: 1 });
const step: Step = { tick: 1 };
await recorder.step(step);
await recorder.tick();
await recorder.frame('end');
say('check', await recorder.check('bar.value'));
const scenario: ScenarioData = recorder.toScenario();
say('record', scenario);
recorder.save('made/by-hand.yaml');
await recorder.close();

const options: RunOptions = { paths: ['made'], goldenDir: 'made/golden', out: 'made-output' };
const report: Report = await run(options);
const results: readonly Result[] = report.results;
const failures: readonly Failure[] = results[0]?.failures ?? [];
say('run', report.ok, report.summary, failures.map(({ kind, step: at }) => [kind, at]));
say('update', (await run({ ...options, update: true, name: ['hand'] })).summary);

const capabilities: Capability[] = ['pointer'];
const info: SubjectInfo = { protocol: 1, name: 'none', version: '1', kinds: [], capabilities, metrics: {} };
const handle: Handler = (request: Request): Reply => (request.op === 'hello' ? { value: info } : {});
const empty = await run({ subject: handle, clause: ['awt11'] });
const declared: readonly Capability[] | undefined = empty.subject.capabilities;
say('subject', empty.ok, declared);
say('InputError', await run({ paths: ['nowhere'] }).catch((error) => error instanceof InputError));
