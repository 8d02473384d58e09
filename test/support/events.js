/** Collects what a running program reports, for a test to wait on. */
export class Events {
  all = [];
  #seen = 0;
  #wake = () => {};
  #ending = null;

  push = (event) => {
    this.all.push(event);
    this.#wake();
  };

  /** No more will come, so that a wait fails at once and says why. */
  end(reason) {
    this.#ending = reason;
    this.#wake();
  }

  /** The first event that passes the test, of those after the one that was last waited for. */
  async next(test = () => true) {
    for (;;) {
      while (this.#seen < this.all.length) {
        const event = this.all[this.#seen++];
        if (test(event)) return event;
      }
      if (this.#ending !== null) throw new Error(`${this.#ending}\nThe last event: ${JSON.stringify(this.all.at(-1))}`);
      await new Promise((resolve) => (this.#wake = resolve));
    }
  }
}
