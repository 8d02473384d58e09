/** Apart from the commands, since the entry point must tell a command from a path and load neither. */
export const COMMAND_NAMES = ['lint', 'init', 'migrate', 'rules', 'explain', 'merge', 'lsp', 'transform'] as const;

export type CommandName = (typeof COMMAND_NAMES)[number];

export const isCommandName = (word: string): word is CommandName => (COMMAND_NAMES as readonly string[]).includes(word);

export const VERSION_WORDS: readonly string[] = ['--version', '-v'];
export const HELP_WORDS: readonly string[] = ['--help', '-h', 'help'];
