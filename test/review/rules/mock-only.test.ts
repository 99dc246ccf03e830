import { describeRule, go, java, js, py, rspec } from "../harness.ts";

describeRule("mock-only", {
  flags: {
    "a patched function with a callback's name": py(
      'with patch("subprocess.run") as run:\n    pay()\nrun.assert_called_once()',
    ),

    "a mock with a participle for a name": py(
      'with patch("mail.send") as mocked:\n    pay()\nmocked.assert_called_once()',
    ),
    "a name about a cache, with no count": js("expect(cache.set).toHaveBeenCalled();", "", "caches the rate"),

    "a dependency in an options object": js(
      "const sendReceipt = vi.fn();\npay(cart, { sendReceipt });\nexpect(sendReceipt).toHaveBeenCalled();",
    ),
    "wildcards and no more interactions": java("verify(mailer).send(any());\nverifyNoMoreInteractions(mailer);"),
    "a name whose condition is negative": js("expect(log.warn).toHaveBeenCalled();", "", "warns when it is not found"),
    "a call count": js("pay(mailer);\nexpect(mailer.send).toHaveBeenCalledTimes(1); // <--"),
    wildcards: js("expect(mailer.send).toHaveBeenCalledWith(expect.anything(), expect.any(String));"),
    "Sinon's flag": js("expect(mailer.send.calledOnce).to.be.true;"),
    call_count: py("assert mailer.send.call_count == 1"),
    "a patched function": py("pay()\nsend.assert_called_once_with(ANY)", '@patch("shop.send")', "test_pays(send)"),
    "Mockito's any": java("verify(mailer, times(2)).send(any(), anyString());"),
    have_received: rspec("expect(mailer).to have_received(:send).once"),
    testify: go('mailer.AssertNumberOfCalls(t, "Send", 1)'),
  },
  quiet: {
    "a Ruby method that takes nothing": {
      "spec/cart_spec.rb": `require "cart"\n${rspec("expect(till).to receive(:beep)")["spec/cart_spec.rb"]}`,
      "lib/cart.rb": "def pay(till)\ntill.beep\nend",
    },

    "a count that the name asks for": js(
      "expect(rates.look).toHaveBeenCalledTimes(1);",
      "",
      "looks the rate up only once",
    ),
    "a life-cycle hook": js("show(plugin);\nexpect(plugin.mounted).toHaveBeenCalled();"),
    "a resource that must be closed": py("stop()\npool.close.assert_awaited_once()"),
    "a count that shows what did not happen": js(
      "save();\nsave();\nexpect(disk.write).toHaveBeenCalledTimes(1);",
      "",
      "does not write twice",
    ),
    "checked arguments": js('expect(mailer.send).toHaveBeenCalledWith("a", expect.anything());'),
    "not called": js("expect(mailer.send).not.toHaveBeenCalled();"),
    "a count of zero": java("verify(mailer, times(0)).send(any());"),
    "a spy as a prop": js("const spy = vi.fn();\nmount({ save: spy });\nexpect(spy).toHaveBeenCalled();"),
    "a Python callback": py("spy = Mock()\nbus.on(spy)\nspy.assert_called_once()"),
    with: rspec('expect(mailer).to receive(:send).with("a")'),
    "a method that takes no arguments": {
      ...js("expect(pool.close).toHaveBeenCalled();", 'import "../src/stop";'),
      "src/stop.ts": "export const stop = (pool) => pool.close();",
    },
  },
});
