import { bytesInJobSummary, isJobSummary } from '../base/files/jobSummary.js';

/** GitHub drops a job summary of more than 1 MiB. A little is left for what joins it to another. */
const ROOM = 1024 * 1024 - 16;
const LONGEST_LINE = 4000;
/** The characters of a comment on a pull request, which are never more than its bytes. */
export const ROOM_IN_COMMENT = 65_536;
const NOTICE = '… The rest is left out, since GitHub takes no more. The JSON report has it all.\n';

/**
 * Joins finished blocks, each a list of lines, into at most `room` bytes. What does not fit is cut
 * from the end, between lines, so put the verdict first.
 */
export function fitMarkdown(blocks: readonly (readonly string[])[], room = ROOM): string {
  const lines = blocks.flatMap((block) => (block.length > 0 ? [...block, ''] : []));
  const whole = lines.join('\n');
  if (Buffer.byteLength(whole) <= room) return whole;
  const kept: string[] = [];
  let left = room - Buffer.byteLength(NOTICE) - 1;
  if (left < 0) return '';
  for (const line of lines) {
    // One huge name must not crowd out all that follows it.
    const short = line.length > LONGEST_LINE ? `${line.slice(0, LONGEST_LINE)}…` : line;
    left -= Buffer.byteLength(short) + 1;
    if (left < 0) break;
    kept.push(short);
  }
  return [...kept, '', NOTICE].join('\n');
}

/** Leaves room for what the job summary holds already. Standard output may be redirected to it. */
export function fitAfterEarlierSummary(markdown: string, file: string | undefined): string {
  if (file !== undefined && !isJobSummary(file)) return markdown;
  return fitMarkdown([markdown.trimEnd().split('\n')], ROOM - bytesInJobSummary());
}
