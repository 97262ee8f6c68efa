// Draw a quick run once.
//
// Streamlit goes over the whole page when a run starts, when it is marked as running, and for each group of
// elements that arrives. React queues each of those passes by posting null to a MessagePort. Holding that post
// until the run has ended merges them into one. Keys and clicks do not use the queue, and are never held.

const LONGEST_HOLD_MS = 150;
// The first bytes of Streamlit's protocol buffers: a request to rerun, and the session's status.
const RERUN = 0x5a, STATUS = 0x4a, IS_RUNNING = 0x10;

const { send } = WebSocket.prototype;
const { postMessage: post } = MessagePort.prototype;
let heldPorts = null, deadline;

function release() {
  const ports = heldPorts ?? [];
  clearTimeout(deadline);
  heldPorts = null;
  for (const port of ports) post.call(port, null);
}

function releaseAtEndOfRun({ data }) {
  const bytes = new Uint8Array(data);
  if (bytes[0] === STATUS && !bytes.includes(IS_RUNNING)) release();
}

WebSocket.prototype.send = function (bytes) {
  if (bytes[0] === RERUN && !heldPorts) {
    heldPorts = [];
    deadline = setTimeout(release, LONGEST_HOLD_MS);
    this.addEventListener("message", releaseAtEndOfRun);
  }
  send.call(this, bytes);
};

MessagePort.prototype.postMessage = function (...message) {
  if (heldPorts && message[0] === null) heldPorts.push(this);
  else post.apply(this, message);
};
