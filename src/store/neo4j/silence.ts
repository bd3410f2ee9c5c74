import type { Driver } from "neo4j-driver";

const TICK_MS = 1_000;
/** Most work is done before anyone need ask. */
const TICKS_BEFORE_ASKING = 2;

export class Silence extends Error {}

/** A server that hangs, or a network that drops its packets, raises no error for minutes. So slow work asks if it is there. */
export class Listener {
  private answers = 0;
  private askedAt = 0;

  constructor(
    private readonly driver: Driver,
    private readonly database: string,
  ) {}

  heard(): void {
    this.answers++;
  }

  /** Counts ticks and not time, since a thread that was busy has had no chance to hear anything. */
  whileAnswering<T>(work: Promise<T>, seconds: number): Promise<T> {
    return new Promise((resolve, reject) => {
      let [answers, ticks] = [this.answers, 0];
      const watch = setInterval(() => {
        [answers, ticks] = [this.answers, answers === this.answers ? ticks + 1 : 0];
        if (ticks >= TICKS_BEFORE_ASKING) this.ask();
        if (ticks < seconds) return;
        clearInterval(watch);
        reject(new Silence());
      }, TICK_MS);
      work.then(resolve, reject).finally(() => clearInterval(watch));
    });
  }

  private ask(): void {
    if (performance.now() - this.askedAt < TICK_MS * TICKS_BEFORE_ASKING) return;
    this.askedAt = performance.now();
    this.driver.getServerInfo({ database: this.database }).then(
      () => this.heard(),
      () => undefined,
    );
  }
}
