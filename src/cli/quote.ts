/** `powershell` is Windows PowerShell 5, and `pwsh` is PowerShell 7.3 or later. */
export type Shell = 'posix' | 'cmd' | 'powershell' | 'pwsh';

/** The shell that the user types into. The parent process would not tell, since npx puts cmd.exe in between. */
export function shellOf(platform: string, env: Readonly<Record<string, string | undefined>>): Shell {
  if (platform !== 'win32' || env.MSYSTEM || env.SHELL?.startsWith('/')) return 'posix';
  // Windows itself lists one such folder, in Program Files. Each PowerShell adds the user's own.
  const folders = env.PSModulePath ?? '';
  if (/\\PowerShell\\Modules\b/i.test(folders)) return 'pwsh';
  return folders.split(/\\WindowsPowerShell\\Modules\b/i).length > 2 ? 'powershell' : 'cmd';
}

/** As a Windows program reads its command line. With `\"` for `""`, cmd.exe would think that the quotes had ended. */
const forProgram = (word: string): string => `"${word.replace(/\\+(?="|$)/g, '$&$&').replaceAll('"', '""')}"`;

const forPowerShell = (word: string): string => `'${word.replace(/['‘’‚‛]/g, '$&$&')}'`;

/** A word as it must be typed for that shell to pass it on unchanged. */
export function quoteFor(shell: Shell, word: string): string {
  if (shell === 'posix') return /^[\w,.:/+-][\w,.:/+=-]*$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
  // These two forms suit every Windows shell, in case one was started from another. PowerShell reads a bare `3,1,2`
  // as a list, and a bare `1e6` as a number.
  if (/^(--[a-z][a-z-]*|-?[1-9]\d{0,14}|0|(\.*[/\\]|[a-z_])[\w.:/\\#-]*)$/i.test(word)) return word;
  if (/^[^"“”„$`%\r\n]+(?<!\\)$/.test(word)) return `"${word}"`;
  if (shell === 'pwsh') return forPowerShell(word);
  // Windows PowerShell puts a text into the program's command line without escaping it.
  if (shell === 'powershell') return forPowerShell(forProgram(word));
  // cmd.exe expands %NAME% even inside quotes.
  return word.split('%').map(forProgram).join('^%');
}

/** Nothing lets cmd.exe pass on a line break. */
export const canType = (shell: Shell, word: string): boolean => shell !== 'cmd' || !/[\r\n]/.test(word);
