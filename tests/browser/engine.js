// Ways to reach, delay and break the page's engine that work with either transport.

/** In the message that the page gets after `breakEngine`. */
export const ENGINE_DOWN = /does not answer/;

/** Makes a call through the open page, and gives the answer. */
export const ask = (page, name, fields) =>
  page.evaluate(
    async ([name, fields]) => {
      const main = document.querySelector('script[src$="main.js"]').src;
      return (await import(new URL("api.js", main).href)).post(name, fields);
    },
    [name, fields],
  );

/** Fails every call from now on, even after a reload. Gives a function that mends the engine. */
export async function breakEngine(page) {
  let isBroken = true;
  await addGate(page, () => !isBroken);
  return () => void (isBroken = false);
}

/** Holds back every call of this name. Gives a function that lets them through. */
export async function holdEngine(page, name) {
  let release;
  const released = new Promise((resolve) => (release = () => resolve(true)));
  await addGate(page, (called) => called !== name || released);
  return release;
}

const gatesOf = new WeakMap();

/** Each call waits for `gate(name)`, and fails if that is false. */
async function addGate(page, gate) {
  if (gatesOf.has(page)) return void gatesOf.get(page).push(gate);
  const gates = [gate];
  gatesOf.set(page, gates);
  const mayPass = async (name) =>
    (await Promise.all(gates.map((each) => each(name)))).every(Boolean);
  if (process.env.CAGEWORK_SITE) {
    await page.exposeFunction("mayPass", mayPass);
    await page.addInitScript(gateWorkers);
    await page.evaluate(gateWorkers);
  } else {
    await page.route("**/api/*", async (route) =>
      (await mayPass(route.request().url().split("/").at(-1))) ? route.continue() : route.abort(),
    );
  }
}

function gateWorkers() {
  const { postMessage } = Worker.prototype;
  Worker.prototype.postMessage = async function (message) {
    if (!message.name || (await window.mayPass(message.name))) postMessage.call(this, message);
    else this.dispatchEvent(new Event("error"));
  };
}

/** An answer for `stubEngine` that refuses the call. */
export class Refusal {
  constructor(kind, message, field) {
    Object.assign(this, { kind, message, field });
  }
}

/** Answers every call of this name with `await answer(fields)`, from the next page that loads. */
export async function stubEngine(page, name, answer) {
  if (process.env.CAGEWORK_SITE) {
    await page.exposeFunction("stubbed", async (fields) => {
      const reply = await answer(JSON.parse(fields));
      if (reply instanceof Refusal) return { ...reply, error: reply.message };
      return { answer: JSON.stringify(reply) };
    });
    await page.addInitScript(stubWorkers, name);
  } else {
    await page.route(`**/api/${name}`, async (route) => {
      const json = await answer(route.request().postDataJSON());
      await route.fulfill({ json, status: json instanceof Refusal ? 400 : 200 });
    });
  }
}

function stubWorkers(name) {
  const { postMessage } = Worker.prototype;
  Worker.prototype.postMessage = async function (message) {
    if (message.name !== name) return postMessage.call(this, message);
    const data = await window.stubbed(message.fields);
    this.dispatchEvent(new MessageEvent("message", { data }));
  };
}
