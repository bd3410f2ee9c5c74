import { once } from "node:events";
import { Agent, type OutgoingHttpHeaders, request } from "node:http";
import { text } from "node:stream/consumers";

export interface Timed {
  readonly answer: string;
  readonly milliseconds: number;
}

/** The one HTTP client of all measures. It keeps its connections open. */
export class Client {
  private readonly agent = new Agent({ keepAlive: true });

  async send(address: string, method = "GET", headers: OutgoingHttpHeaders = {}, body?: string): Promise<Timed> {
    const start = performance.now();
    const [response] = await once(request(address, { method, agent: this.agent, headers }).end(body), "response");
    return { answer: await text(response), milliseconds: performance.now() - start };
  }

  close(): void {
    this.agent.destroy();
  }
}
