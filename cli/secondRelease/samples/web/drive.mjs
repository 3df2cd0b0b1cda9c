export default async (recorder) => {
  await recorder.step({ move: 'v.clear' });
  await recorder.step({ wheel: 2 });
  await recorder.call('v.scrollTo', 0, 500);
  await recorder.step({ wheel: -1 });
};
