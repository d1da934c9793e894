
// The worker: Go's support script is above. The first message is the compiled module, and the rest are requests.

self.postOutput = output => postMessage({ output });
self.postReply = reply => postMessage({ reply: JSON.parse(reply) });
self.onunhandledrejection = () => postMessage({ crashed: true });

self.onmessage = ({ data: module }) => {
  const go = new Go();
  const started = WebAssembly.instantiate(module, go.importObject).then(instance => {
    go.run(instance).finally(() => postMessage({ crashed: true }));
  });
  self.onmessage = ({ data: request }) => started.then(() => self.ask(JSON.stringify(request)));
};
