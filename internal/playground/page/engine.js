// Runs calc in workers, so that the page never freezes. The only way to stop a worker is to end it.

const compiled = (async () => {
  const packed = byId("module").textContent; // seven bits to a character: see pack.go
  const bytes = new Uint8Array(Math.floor(packed.length * 7 / 8));
  for (let i = 0, filled = 0, bits = 0, held = 0; i < packed.length; i++) {
    bits = bits << 7 | packed.charCodeAt(i) & 0x7f;
    if ((held += 7) >= 8) bytes[filled++] = bits >> (held -= 8);
  }
  const unpacked = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  return WebAssembly.compile(await new Response(unpacked).arrayBuffer());
})();
const workerScript = URL.createObjectURL(new Blob([byId("worker").textContent], { type: "text/javascript" }));

const STOPPED = "Stopped.", CRASHED = "This needs more room than the browser gives.";
const PATIENCE = 250; // milliseconds of work before Stop appears

// An Engine takes one request at a time. Its reply is calc's, or { ended: STOPPED } or { ended: CRASHED }.
class Engine {
  worker = null;
  turn = Promise.resolve();
  current = null;
  onSlow = () => {};

  // A new worker is first given these, quietly.
  journal = [];

  ask(request, onOutput = () => {}, stillWanted = () => true) {
    return this.turn = this.turn.then(async () => {
      if (!stillWanted()) return { ended: STOPPED };
      if (!this.worker) {
        this.start(await compiled);
        for (const earlier of this.journal) {
          const reply = await this.send({ ...earlier, quiet: true }, onOutput);
          if (reply.ended) return reply;
        }
      }
      return this.send(request, onOutput);
    });
  }

  start(module) {
    const worker = this.worker = new Worker(workerScript);
    worker.postMessage(module);
    worker.onerror = event => {
      event.preventDefault();
      if (worker === this.worker) this.end(CRASHED);
    };
    worker.onmessage = ({ data }) => {
      if (worker !== this.worker) return;
      if (data.crashed) this.end(CRASHED);
      else if (data.reply) this.finish(data.reply);
      else this.current?.onOutput(data.output);
    };
  }

  send(request, onOutput) {
    if (!this.worker) return { ended: CRASHED };
    return new Promise(resolve => {
      const timer = setTimeout(() => { this.current.slow = true; this.onSlow(); }, PATIENCE);
      this.current = { resolve, onOutput, timer, slow: false };
      this.worker.postMessage(request);
    });
  }

  finish(reply) {
    const { resolve, timer, slow } = this.current;
    clearTimeout(timer);
    this.current = null;
    this.onSlow();
    resolve({ ...reply, slow });
  }

  get isSlow() { return this.current?.slow ?? false; }

  end(why = STOPPED) {
    this.worker?.terminate();
    this.worker = null;
    if (this.current) this.finish({ ended: why });
  }
}

// The session has an engine to itself, so that the other views work while it is busy, and stopping them costs it nothing.
const session = new Engine(), tools = new Engine();

// latestOnly wraps the drawing of a view. A newer drawing makes the requests of an older one come back as ended.
function latestOnly(draw) {
  let latest = 0, working = 0;
  return async () => {
    const own = ++latest, wanted = () => own === latest;
    if (working > 0 && tools.isSlow) tools.end();
    working++;
    await draw(async request => {
      const reply = await tools.ask(request, undefined, wanted);
      return wanted() ? reply : { ended: STOPPED, outdated: true };
    }).finally(() => working--);
  };
}
