import { ServerConnection, type Kernel } from '@jupyterlab/services';
import { noAnswer, notAServer, obstacle } from './diagnosis.js';
import { Outage } from './errors.js';

const ANSWER_TIMEOUT = 8000;
const START_TIMEOUT = 90_000;

export interface KernelSpecs {
  default: string;
  kernelspecs: Record<string, unknown>;
}

const kernelPath = (id: string): string => `api/kernels/${encodeURIComponent(id)}`;

/** No message quotes the address as it was given, since it may hold a token. */
function readAddress(address: string): { base: string; token: string } {
  const url = URL.canParse(address, document.baseURI) && new URL(address, document.baseURI);
  if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password) {
    throw new Error(
      'The url must be the http or https address of a Jupyter server, such as http://localhost:8888, with no user or password in it.',
    );
  }
  const token = url.searchParams.get('token') ?? '';
  // The address that Jupyter prints at its start ends in the name of an application.
  const path = token ? url.pathname.replace(/\/(lab|tree)\/?$/, '') : url.pathname;
  return { base: url.origin + path.replace(/\/*$/, '/'), token };
}

/** A Jupyter server's REST interface, with errors that say what to do. */
export class Server {
  readonly base: string;
  /** May change while it is in use. */
  token: string;
  readonly #tokenInAddress: string;
  #hasAnswered = false;

  constructor(address: string, token: string) {
    const read = readAddress(address);
    this.base = read.base;
    this.token = token;
    this.#tokenInAddress = read.token;
  }

  #token(): string {
    return this.token || this.#tokenInAddress;
  }

  settings(options?: Partial<ServerConnection.ISettings>): ServerConnection.ISettings {
    return ServerConnection.makeSettings({
      baseUrl: this.base,
      wsUrl: this.base.replace(/^http/, 'ws'),
      token: this.#token(),
      // Left out by default on the page's own host, though another port refuses the socket then.
      appendToken: true,
      ...options,
    });
  }

  /** Text without the token. A token of a few letters would match ordinary words. */
  redact(text: string): string {
    const token = this.#token();
    return token.length < 8 ? text : text.replaceAll(token, '[token]');
  }

  /** The first request, which tells a wrong address from a missing file or kernel. */
  async specs(): Promise<KernelSpecs> {
    const specs = await this.#request<KernelSpecs>('api/kernelspecs');
    if (specs?.kernelspecs) return specs;
    throw notAServer(this.base);
  }

  async file(path: string): Promise<string> {
    const parts = path.split('/').filter((part) => part && part !== '.');
    const file =
      !parts.includes('..') &&
      (await this.#request<{ content: string }>(
        `api/contents/${parts.map(encodeURIComponent).join('/')}?type=file&format=text`,
      ));
    if (file) return file.content;
    throw new Error(
      `The server has no file "${path}". Give a path inside the folder that it serves, relative to that folder.`,
    );
  }

  /** Read from the list, since the error for an unknown id may be one that the page cannot read. */
  async kernel(id: string): Promise<Kernel.IModel | undefined> {
    const running = await this.#request<Kernel.IModel[]>('api/kernels');
    return running?.find((model) => model.id === id);
  }

  /** The kernel works in the folder of `path`, or with none in the server's root. */
  async start(name: string, path: string): Promise<Kernel.IModel> {
    const model = await this.#request<Kernel.IModel>('api/kernels', {
      method: 'POST',
      body: JSON.stringify({ name, path }),
      signal: AbortSignal.timeout(START_TIMEOUT),
    });
    if (model) return model;
    throw new Error(`The server at ${this.base} did not start the kernel "${name}". See its log.`);
  }

  /** Never fails: a server that cannot be reached shows in the call that was to be interrupted. */
  async interrupt(id: string): Promise<void> {
    await this.#send(`${kernelPath(id)}/interrupt`, { method: 'POST' }).catch(() => {});
  }

  /** The request outlives the page. */
  shutDown(id: string): void {
    this.#send(kernelPath(id), { method: 'DELETE', keepalive: true }).catch(() => {});
  }

  async #send(path: string, init?: RequestInit): Promise<Response> {
    const signal = AbortSignal.timeout(ANSWER_TIMEOUT);
    return ServerConnection.makeRequest(this.base + path, { signal, ...init }, this.settings());
  }

  /** Resolves to undefined if the server takes the token, and answers with an error that the page cannot read. */
  async #respond(path: string, init?: RequestInit): Promise<Response | undefined> {
    const attempt = (path: string, init?: RequestInit): Promise<Response | undefined> => {
      const signal = init?.signal ?? AbortSignal.timeout(ANSWER_TIMEOUT);
      return this.#send(path, { ...init, signal }).catch(async () => {
        if (signal.aborted) throw await noAnswer(this.base);
        return undefined;
      });
    };
    const checkReach = async (): Promise<void> => {
      const problem = await obstacle(this.base, this.#hasAnswered);
      if (problem) throw problem;
    };
    const response = await attempt(path, init);
    if (response) return response;
    await checkReach();
    // Any token that the server takes can list its kernels.
    if (await attempt('api/kernels')) {
      // The server may have come back since, so a request that changes nothing is made again.
      return init?.method ? undefined : attempt(path, init);
    }
    await checkReach();
    throw this.#refusal();
  }

  #refusal(): Error {
    return new Error(
      `The server at ${this.base} ${this.#token() ? 'refused the token' : 'needs a token'}. Set the token property to the one that "jupyter server list" shows, or to a JupyterHub API token.`,
    );
  }

  /** Resolves to undefined for what is not there or not JSON, and for an error that cannot be read. */
  async #request<T>(path: string, init?: RequestInit): Promise<T | undefined> {
    if (/[^ -~]/.test(this.#token())) {
      throw new Error('The token has characters that no token has. Copy it again.');
    }
    const response = await this.#respond(path, init);
    if (!response) return undefined;
    const { ok, status } = response;
    const body = (await response.json().catch(() => undefined)) as { message?: string } | undefined;
    this.#hasAnswered ||= ok;
    if (ok) return body as T | undefined;
    if (status === 404) return undefined;
    const server = `The server at ${this.base}`;
    if (status === 401 || status === 403) throw this.#refusal();
    if ([424, 502, 503, 504].includes(status)) {
      throw new Outage(`${server} is not running (${status}). Start it.`);
    }
    throw new Error(`${server} answered ${status}: ${body?.message ?? response.statusText}`);
  }
}
