/** The script of the sandboxed frame. It starts the relay, and passes its batches on to the page. */
import { broken, causeOf, startWorker, type Batch, type Launch } from './protocol.js';

addEventListener('message', ({ source, data: launch, ports: [page] }: MessageEvent<Launch>) => {
  if (source !== parent) return;
  const relay = startWorker(launch.relay);
  relay.onmessage = ({ data }: MessageEvent<Batch>) => page.postMessage(data);
  relay.onerror = (event) => page.postMessage(broken(causeOf(event)));
  relay.postMessage(launch);
});
