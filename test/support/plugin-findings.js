/** What ESLint and fastreact must agree on, in an order that does not depend on when a rule reports. */
export const comparable = (messages) =>
  messages
    .map(({ ruleId, severity, messageId, message, line, column, endLine, endColumn, fix, suggestions }) =>
      JSON.stringify([
        [ruleId, severity, messageId, message, line, column, endLine, endColumn, fix],
        suggestions?.map((one) => [one.messageId || null, one.desc, one.fix]),
      ]),
    )
    .sort();
