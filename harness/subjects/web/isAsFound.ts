import type { State } from '../../browser/Agent.js';
import type { Survey } from './Survey.js';

/** Whether a home-made bar is as it was before any scenario. */
export async function isAsFound(survey: Survey, wasPressed: boolean): Promise<boolean> {
  return (
    survey.thumbs.size === 0 ||
    ((await hasItsThumbs(survey)) && (!wasPressed || (await isAtRest(survey))))
  );
}

/** A thumb that has kept the length of other content may still mend on a scroll. */
async function hasItsThumbs(survey: Survey): Promise<boolean> {
  const { controls, byTransform, found } = survey;
  const lengths = ({ vertical, horizontal }: State): string =>
    String(
      [vertical?.thumb?.[3], horizontal?.thumb?.[2]].map((length) => length && Math.round(length)),
    );
  const isAlike = (): boolean => {
    const { state } = controls.reading;
    return String(state.maxOffset) !== String(found.maxOffset) || lengths(state) === lengths(found);
  };
  if (isAlike() || byTransform) return true;
  await controls.hover();
  const [x, y] = controls.reading.state.maxOffset;
  await controls.scrollTo(x / 2, y / 2);
  await controls.putBack();
  return isAlike();
}

/** A drag or a hold that has outlived its release would spoil the scenarios after it. */
async function isAtRest(survey: Survey): Promise<boolean> {
  const { controls, thumbs } = survey;
  const offset = String(controls.reading.state.offset);
  await controls.hover();
  for (const axis of thumbs.keys()) {
    const [x = 0, y = 0, width = 0, height = 0] = controls.reading.state[axis]?.track ?? [];
    for (const share of [0.3, 0.9]) {
      await controls.move(
        axis === 'vertical'
          ? [x + width / 2, y + height * share]
          : [x + width * share, y + height / 2],
      );
      if (String(controls.reading.state.offset) !== offset) return false;
    }
  }
  await controls.tick(12);
  return String(controls.reading.state.offset) === offset;
}
