import { describeRule, java, js, minitest, py, rspec, rust } from "../harness.ts";

describeRule("swallowed-error", {
  flags: {
    "a dropped catch_unwind": rust("let _ = panic::catch_unwind(|| { assert_eq!(total(), 1); });"),
    "an empty catch": js("try { expect(total()).toBe(1); }\ncatch {} // <--"),
    "a promise's catch": js("await load().then((a) => expect(a).toBe(1)).catch(() => {});"),
    "a catch that logs by name": js("await load().then((a) => expect(a).toBe(1)).catch(console.error);"),
    "a helper's assertion": js(
      "try { sums(1); } catch (e) { console.warn(e.message); }",
      "const sums = (a) => expect(total()).toBe(a);",
    ),
    "a bare except": py('try:\n    assert total() == 1\nexcept:\n    print("oops")'),
    suppress: py("with contextlib.suppress(AssertionError):\n    assert total() == 1"),
    "catch Throwable": java("try { assertEquals(1, total()); } catch (Throwable e) { e.printStackTrace(); }"),
    "rescue Exception": rspec("expect(total).to eq 1\nrescue Exception => e\nputs e"),
    "rescue Minitest::Assertion": minitest("begin\nassert_equal 1, total\nrescue Minitest::Assertion\nend"),
  },
  quiet: {
    "a rethrow": js("try { expect(total()).toBe(1); } catch (e) { log(e); throw e; }"),
    "an error handed to done": js("load().then((a) => { expect(a).toBe(1); }).catch(done);"),
    "an error kept for later": js(
      "let error;\ntry { expect(total()).toBe(1); } catch (e) { error = e; }\nexpect(error).toBeDefined();",
    ),
    "a narrow except": py("try:\n    assert total() == 1\nexcept KeyError:\n    pass"),
    "a handler that fails the test": py('try:\n    assert total() == 1\nexcept Exception as e:\n    pytest.fail("no")'),
    "a retry": py(
      "for _ in range(3):\n    try:\n        assert total() == 1\n        break\n    except AssertionError:\n        time.sleep(1)\nelse:\n    pytest.fail()",
    ),
    "a bare rescue": rspec("expect(total).to eq 1\nrescue => e\nputs e"),
  },
});
