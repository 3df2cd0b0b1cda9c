export type { AccessibleContext, AccessibleValue } from './awt/accessibility.js';
export type { Adjustable } from './awt/adjustment.js';
export { AdjustmentEvent } from './awt/adjustment.js';
export type { AdjustmentListener, AdjustmentType } from './awt/adjustment.js';
export { Canvas } from './awt/Canvas.js';
export { Component } from './awt/Component.js';
export { Label } from './awt/Label.js';
export { Scrollbar } from './awt/Scrollbar.js';
export { Scrollbar11 } from './awt/Scrollbar11.js';
export { ScrollPane } from './awt/ScrollPane.js';
export type { PaneMetrics } from './awt/ScrollPane.js';
export type { ScrollPaneAdjustable } from './awt/ScrollPaneAdjustable.js';
export type {
  BlockDirection,
  CompoundTag,
  Cuboid6,
  Registry,
  Stack,
  Tag,
  Vector3,
} from './data/gameData.js';
export { MCDataInput } from './data/MCDataInput.js';
export { MCDataOutput } from './data/MCDataOutput.js';
export * from './errors.js';
export { Font } from './font/Font.js';
export { GraphicsEnvironment } from './font/GraphicsEnvironment.js';
export { ConstrainedGeometry } from './gui/ConstrainedGeometry.js';
export { Constraint } from './gui/Constraint.js';
export type { GeoParam, GeoRef } from './gui/GeoParam.js';
export { GuiButton } from './gui/GuiButton.js';
export { GuiElement } from './gui/GuiElement.js';
export { GuiRoot } from './gui/GuiRoot.js';
export { GuiScrolling } from './gui/GuiScrolling.js';
export { MutableRectangle } from './gui/MutableRectangle.js';
export type { LayoutPos } from './gui/placement.js';
export type { SimpleScrollWindow as ScrollWindow } from './gui/GuiScrolling.js';
export type { ScrollWindowBar } from './gui/ScrollWindow.js';
export type { SliderState } from './gui/SliderState.js';
export { ScrollBar as LanternaScrollBar } from './lanterna/ScrollBar.js';
export { DisplayList } from './paint/DisplayList.js';
export type { PaintCommand } from './paint/DisplayList.js';
export { Screen } from './screen/Screen.js';
export type { Button, Gesture } from './screen/Gesture.js';
export type { Widget } from './screen/Screen.js';
export { AdjustablePort } from './serial/AdjustablePort.js';
export type { SerialInterface } from './serial/SerialInterface.js';
export { SerialPortModule } from './serial/SerialPortModule.js';
export type { Axis, Dimension, Insets, Point, Rectangle } from './shapes.js';
