import { use } from '../use.js';

/** The body of a job that `freshAndUsed` starts, with a setting and the ids of some cases. */
export function timeCases(time: (id: string) => number[], useOthers?: () => void): void {
  const [setting, ...ids] = process.argv.slice(2);
  if (setting === 'used') {
    use();
    useOthers?.();
  }
  console.log(JSON.stringify(Object.fromEntries(ids.map((id) => [id, time(id)]))));
}
