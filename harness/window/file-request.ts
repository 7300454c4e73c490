/** Above the numbers of the page's own requests. */
let lastId = 1e9;

/** JavaScript that makes a request for files as the page does, and gives a promise of the answer. */
export function fileRequest(request: object): string {
  const id = ++lastId;
  return `new Promise((resolve, reject) => {
    const others = fileAnswered;
    fileAnswered = (reply) =>
      reply.id !== ${id} ? others(reply) : reply.error ? reject(new Error(reply.error)) : resolve(reply.result);
    IPlugSendMsg(${JSON.stringify({ msg: 'FILE', id, ...request })});
  })`;
}
