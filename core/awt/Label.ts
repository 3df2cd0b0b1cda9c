import type { Color, DisplayList, TextAlignment } from '../paint/DisplayList.js';
import { theme } from '../paint/theme.js';
import { Component } from './Component.js';

/** One line of text, fixed or supplied, in the component's font. */
export class Label extends Component {
  private foreground: Color = theme.text;

  constructor(
    private text: string | (() => string) = '',
    private readonly alignment: TextAlignment = 'LEFT',
  ) {
    super();
  }

  getText(): string {
    return typeof this.text === 'string' ? this.text : this.text();
  }

  setText(text: string | (() => string)): void {
    this.text = text;
  }

  setForeground(color: Color): void {
    this.foreground = color;
  }

  protected paintComponent(list: DisplayList): void {
    const style = { font: this.getFont(), color: this.foreground, alignment: this.alignment };
    list.text(this.getText(), this.getRectangle(), style);
  }
}
