import { ServiceError } from '../../shared/service.ts';
import type { LoopbackApi, Reply } from '../../shared/wire.ts';

type Route = keyof LoopbackApi;
type Message<Name extends Route> = Parameters<LoopbackApi[Name]>[0];
type Answer<Name extends Route> = Promise<Reply<ReturnType<LoopbackApi[Name]>>>;

/** Browsers finish 64 KiB of requests for a page that has gone, and refuse any beyond that. */
const keepaliveBytes = 60_000;

/** The way to the loopback host. Its URLs are relative, and so carry the token of the page's own. */
export class Loopback {
  private savingBytes = 0;

  /** A save is under way that closing the page would cut off. */
  get needsThePage(): boolean {
    return this.savingBytes > keepaliveBytes;
  }

  ask<Name extends Route>(route: Name, message: Message<Name>): Answer<Name> {
    return post(route, { body: JSON.stringify(message) });
  }

  /** Like `ask`, but outlives the page if it is small enough. */
  async save<Name extends Route>(route: Name, message: Message<Name>): Answer<Name> {
    const body = new TextEncoder().encode(JSON.stringify(message));
    this.savingBytes += body.length;
    try {
      return await post(route, { body, keepalive: !this.needsThePage });
    } finally {
      this.savingBytes -= body.length;
    }
  }
}

async function post<Name extends Route>(route: Name, init: RequestInit): Answer<Name> {
  try {
    const headers = { 'Content-Type': 'application/json' };
    const response = await fetch(`api/${route}`, { method: 'POST', headers, ...init });
    return (await response.json()) as Awaited<Answer<Name>>;
  } catch {
    throw new ServiceError(
      'unreachable',
      'Bigstep has stopped. Save your proof as a file, then start Bigstep again.',
    );
  }
}
