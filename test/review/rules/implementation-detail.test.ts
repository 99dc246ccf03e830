import { describeRule, js, py, rspec } from "../harness.ts";

describeRule("implementation-detail", {
  notes: {
    "an underscored member": py("assert cart._lines == []"),
    "an instance variable": rspec("expect(cart.instance_variable_get(:@lines)).to eq []"),
  },
  quiet: { "a database id": js("expect(cart._id).toBe(1);"), "a dunder": py('assert cart.__name__ == "a"') },
});
