export class Listeners<Event, Result = void> {
  private readonly listeners = new Set<(event: Event) => Result>();

  get isEmpty(): boolean {
    return this.listeners.size === 0;
  }

  /** Returns the way to unsubscribe. */
  add(listener: (event: Event) => Result): () => void {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  }

  tell(event: Event): Result[] {
    return [...this.listeners].map((listener) => listener(event));
  }
}

/** Keeps what arrives until somebody listens. */
export class Inbox<Item> {
  private readonly listeners = new Listeners<Item>();
  private readonly waiting: Item[] = [];

  add(listener: (item: Item) => void): () => void {
    // Not at once: React may subscribe, unsubscribe and subscribe again in one go.
    queueMicrotask(() => this.deliver());
    return this.listeners.add(listener);
  }

  put(item: Item): void {
    this.waiting.push(item);
    this.deliver();
  }

  private deliver(): void {
    if (this.listeners.isEmpty) return;
    for (const item of this.waiting.splice(0)) this.listeners.tell(item);
  }
}
