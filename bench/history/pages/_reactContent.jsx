import { contentStyle, rows } from './_content.js';

export const Content = () => (
  <div className="content" style={contentStyle}>
    {rows.map((text) => (
      <p key={text}>{text}</p>
    ))}
  </div>
);
