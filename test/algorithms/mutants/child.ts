import { type ChildProcess, fork } from 'node:child_process';
import { dirname } from 'node:path';
import type { Mutant, Verdict } from './trial.js';

/** For a mutant that is stuck where not even `vm` can stop it. */
const LAST_RESORT_MS = 120_000;

/** A worker in a process of its own, since a mutant may use up the memory. A new one takes over from one that dies. */
export class Child {
  private process: ChildProcess | undefined;
  private judge: string | undefined;
  private said = '';

  constructor(private readonly file: string) {}

  async try(judge: string, mutant: Mutant): Promise<Verdict> {
    // The judge first runs with no mutant, so that none is credited with a crash that is not its own.
    if (this.judge !== judge && (await this.send({ judge })) === 'crashes') throw new Error(this.said);
    this.judge = judge;
    return this.send({ mutant });
  }

  end(): void {
    this.process?.kill('SIGKILL');
    this.process = this.judge = undefined;
  }

  private start(): ChildProcess {
    const child = fork(this.file, {
      // What a test leaves behind goes with the worker's folder.
      env: { ...process.env, TMPDIR: dirname(this.file) },
      execArgv: ['--max-old-space-size=1024'],
      stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
    });
    this.said = '';
    child.stderr.on('data', (text) => (this.said += text));
    return child;
  }

  private send(message: object): Promise<Verdict> {
    const child = (this.process ??= this.start());
    const timer = setTimeout(() => child.kill('SIGKILL'), LAST_RESORT_MS);
    return new Promise<Verdict>((resolve, reject) => {
      child.once('close', () => (this.end(), resolve('crashes')));
      child.once('message', ({ verdict, fault }) => (fault ? reject(new Error(fault)) : resolve(verdict)));
      child.send(message);
    }).finally(() => (clearTimeout(timer), child.removeAllListeners('close').removeAllListeners('message')));
  }
}
