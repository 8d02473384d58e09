// Code with the disable comments of oxlint and Biome. The lines that end in `// reported` keep their finding.

export const RULES = [
  'react/no-children-prop',
  'react/jsx-key',
  'react-hooks/exhaustive-deps',
  'jsx-a11y/alt-text',
  'jsx-a11y/aria-role',
];

export const COMMENTED = {
  'oxlint: a line comment takes names with any prefix or none, parted by commas or spaces': `
    // oxlint-disable-next-line jsx_a11y/alt-text no-children-prop - why
    <img children="" />;
    <img />; // oxlint-disable-line no-debugger, eslint-plugin-jsx-a11y/alt-text -- why
    // oxlint-disable-next-line no-debugger -- alt-text
    <img />; // reported
    /* oxlint-disable-next-line */ <img />;
    <img />;
    /* oxlint-disable-line */ <img />; // reported
    /** oxlint-disable-next-line */
    <img />; // reported
    // oxlint-disable-next-line no-children-prop
    <a
      children="" />; // reported`,
  'oxlint: a region may start with a line comment, and ends only at the same name': `
    // oxlint-disable
    <img />;
    // oxlint-enable alt-text
    <img />;
    // eslint-enable
    <img />; // reported
    /* oxlint-disable alt-text */
    // oxlint-enable
    // oxlint-enable jsx-a11y/alt-text
    <img />;
    // oxlint-enable alt-text
    <img />; // reported`,
  'oxlint: a comment stands where oxlint reports': `
    import { useEffect } from 'react';
    // oxlint-disable-next-line react/jsx-key
    rows.map(() => (
      <a />
    ));
    function A({ a }) {
      const fresh = {};
      useEffect(() => {
        a(fresh);
        // oxlint-disable-next-line react/exhaustive-deps
      }, [a, fresh]);
      // oxlint-disable-next-line react/exhaustive-deps
      useEffect(() => {
        a();
      }, []); // reported
    }`,
  'Biome: a comment is for the next line that is no such comment, and needs a reason': `
    // biome-ignore lint/a11y/useAltText: why
    // biome-ignore lint/correctness/noChildrenProp: why
    <img children="" />;
    // biome-ignore lint/a11y/useAltText lint/correctness/noChildrenProp: why
    <img children="" />;
    // biome-ignore lint/a11y/useAltText: why

    <img />; // reported
    // biome-ignore lint/a11y/useAltText
    <img />; // reported
    // biome-ignore lint/a11y/useAltText:
    <img />; // reported
    // biome-ignore lint/a11y: why
    <img />;
    // biome-ignore lint: why
    <img />;
    // biome-ignore format: why
    <img />; // reported
    // biome-ignore lint/a11y/noSvgWithoutTitle: why
    <img />; // reported
    /*
     * Text.
     * biome-ignore lint/a11y/useAltText: why
     */
    <img />;
    <p>
      {/* biome-ignore lint/a11y/useAltText: why */}
      <img />
    </p>;`,
  'Biome: a range ends at its end, and a comment for the file must be at its top': `// License.
    /** biome-ignore-all lint/correctness/noChildrenProp: why */
    <a children="" />;
    // biome-ignore-all lint/a11y/useAltText: why
    <img />; // reported
    // biome-ignore-start lint/a11y/useAltText: why

    <img />;
    // biome-ignore-end lint/a11y/useAltText: why
    <img />; // reported`,
  'Biome: a comment stands where Biome reports, and may name single dependencies': `
    import { useEffect } from 'react';
    // biome-ignore lint/a11y/useValidAriaRole: why
    <div
      role="picker" />;
    // biome-ignore lint/correctness/noChildrenProp: why
    <a
      children="" />; // reported
    function A({ a, b }) {
      const fresh = {};
      useEffect(() => {
        a(fresh);
        // biome-ignore lint/correctness/useExhaustiveDependencies: why
      }, [a, fresh]);
      // biome-ignore lint/correctness/useExhaustiveDependencies: why
      useEffect(() => {
        a(b);
      }, []);
      // biome-ignore lint/correctness/useExhaustiveDependencies(a): why
      useEffect(() => {
        a(b);
      }, []); // reported
      // biome-ignore lint/correctness/useExhaustiveDependencies(a): why
      // biome-ignore lint/correctness/useExhaustiveDependencies(b.c): why
      useEffect(() => {
        a(b.c);
      }, []);
    }`,
};
