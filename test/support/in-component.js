/** The statements as the body of a component that has `props`, a `ref`, and the state `count` with `setCount`. */
export const inComponent = (statements) => `function Panel(props) {
  const ref = useRef(null);
  const [count, setCount] = useState(0);
  ${statements}
}`;
