import { type Mutator, remove, replace } from "../mutant.ts";
import { calleeOf, isCall } from "../shapes.ts";

export const oppositeCall: Mutator = (node, { opposites }) => {
  const name = isCall(node) ? calleeOf(node).name : undefined;
  const other = name && opposites.find((pair) => pair.includes(name.text))?.find((word) => word !== name.text);
  return other ? [replace("method", name, other)] : [];
};

export const droppedRefinement: Mutator = (node, { refinements }) => {
  const { name, receiver } = isCall(node) ? calleeOf(node) : {};
  if (!name || !receiver || !refinements.includes(name.text) || receiver.type === "super") return [];
  const dot = receiver.end + node.source.text.slice(receiver.end, name.start).search(/[?&]?\.\s*$|$/);
  return [remove("method", node, { start: dot, end: node.end })];
};
