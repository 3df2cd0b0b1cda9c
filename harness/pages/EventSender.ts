import type { Batch, PageEvent, PageView } from '../recording/live/messages.js';

/** Sends events in order, one batch at a time, and keeps each until the recorder has confirmed it. */
export class EventSender {
  private readonly page = Math.random().toString(36).slice(2);
  private readonly url = `/events${location.search}`;
  private readonly unconfirmed: PageEvent[] = [];
  private confirmed = 0;
  private isBusy = false;

  constructor(
    private readonly onView: (view: PageView) => void,
    private readonly onFailure: (reason: string) => void,
  ) {}

  send(...events: PageEvent[]): void {
    this.unconfirmed.push(...events);
    if (!this.isBusy) void this.pump();
  }

  /** For a page that is closing: a beacon outlives it. */
  leave(): void {
    this.unconfirmed.push({ type: 'leave' });
    navigator.sendBeacon(this.url, this.body());
  }

  private body(): string {
    return JSON.stringify({
      page: this.page,
      first: this.confirmed,
      events: this.unconfirmed,
    } satisfies Batch);
  }

  private async pump(): Promise<void> {
    this.isBusy = true;
    try {
      do {
        const count = this.unconfirmed.length;
        const response = await fetch(this.url, { method: 'POST', body: this.body() });
        if (!response.ok) throw new Error(await response.text());
        const view = (await response.json()) as PageView;
        this.unconfirmed.splice(0, count);
        this.confirmed += count;
        this.onView(view);
      } while (this.unconfirmed.length > 0);
    } catch (error) {
      this.onFailure(
        error instanceof TypeError
          ? 'The recorder has stopped. What it had recorded is saved.'
          : String(error),
      );
    } finally {
      this.isBusy = false;
    }
  }
}
