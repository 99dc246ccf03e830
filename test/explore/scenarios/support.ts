export const role = (name, label = "") => ({ role: name, name: label, testId: "", holding: "" });
export const testId = (id) => ({ role: "", name: "", testId: id, holding: "" });

export const open = (value) => ({ do: "open", on: [], value });
export const click = (...on) => ({ do: "click", on, value: "" });
export const fill = (element, value) => ({ do: "fill", on: [element], value });
export const see = (expect, element?, value = "") => ({ expect, on: element ? [element] : [], value });

export const scenario = (title, given, when, outcomes, { persona = "guest", feature = "Cart" } = {}) => ({
  feature,
  persona,
  title,
  given: { text: "the shop is open", actions: given },
  when: { text: "they act", actions: when },
  then: { text: "they see the result", outcomes },
});
