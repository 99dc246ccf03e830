import { describeRule, go, java, js, minitest, py, rust } from "../harness.ts";

describeRule("unguarded-catch", {
  flags: {
    "a promise's catch": js('await load().catch((e) => expect(e.code).toBe("gone"));'),
    "a fail that the handler absorbs": js(
      'try { total(null); fail("no error"); } catch (e) { expect(e).toBeDefined(); }',
    ),
    "a thrown marker that the handler absorbs": js(
      'try { total(null); throw new Error("should have thrown"); } catch {}',
    ),
    "an except": py('try:\n    total(None)\nexcept ValueError as e: # <--\n    assert "none" in str(e)'),
    "an assert False that except Exception absorbs": py(
      "try:\n    total(None)\n    assert False\nexcept Exception:\n    pass",
    ),
    "a fail that Throwable absorbs": java("try { total(null); fail(); } catch (Throwable e) { }"),
    "a rescue": minitest('total(nil)\nrescue ArgumentError => e\nassert_equal "nil", e.message'),
    "a recover": go('defer func() {\nif r := recover(); r != nil {\nassert.Equal(t, "nil", r)\n}\n}()\nTotal(nil)'),
    "if let Err": rust('if let Err(e) = total(None) { assert_eq!(e, "none"); }'),
  },
  quiet: {
    "a file of type tests, which never runs": {
      "cart.test-d.ts": 'it("types it", () => { try { load(); } catch (error) { expect(error.code).toBe(4); } });',
    },
    "a type test in a handler": js("try { load(); } catch (error) { expectTypeOf(error).toBeUnknown(); }"),
    "a then whose first callback throws": js(
      'await pay().then(() => { throw new Error("Paid"); }, (error) => { expect(error.code).toBe(4); });',
    ),
    "a handler that only explains the error": js(
      'try { await connect(); } catch (cause) { throw new Error("No server", { cause }); }',
    ),
    "a handler that reads what only the real error has": js(
      'try { await pay(); assert.ok(false); } catch (error) { assert.ok(error.fields["card"]); }',
    ),

    "AssertJ's ways to fail": java(
      'try { pay(); shouldHaveThrown(Late.class); } catch (Late e) { assertEquals("a", e.getMessage()); }',
    ),
    "an error that is only ruled out": java(
      "try { pay(); } catch (Throwable e) { assertThat(e).isNotInstanceOf(StackOverflowError.class); }",
    ),
    "an error that the test makes itself": py(
      "def fall():\n    return 1 / 0\ntry:\n    fall()\nexcept Exception:\n    assert trace().depth == 2",
    ),
    "a finally that checks the error came": js(
      "try { await load(); assert.fail(); } catch {} finally { assert.equal(seen.code, 1); }",
    ),
    "a pytest.fail under except Exception": py(
      'try:\n    total(None)\n    pytest.fail("no")\nexcept Exception:\n    pass',
    ),
    "a fail that the handler would notice": js(
      'try { total(null); expect.fail(); } catch (e) { expect(e.message).toBe("null"); }',
    ),
    "a fail in the else": py(
      'try:\n    total(None)\nexcept ValueError as e:\n    assert e.code == 1\nelse:\n    pytest.fail("no")',
    ),
    "a fail after the handler": js(
      "try { total(null); } catch (e) { expect(e.code).toBe(1); return; }\nassert.fail();",
    ),
    "a fail that Exception cannot absorb": java("try { total(null); fail(); } catch (Exception e) { }"),
    "a handler that only fails": js("try { total(); } catch (e) { assert.fail(e); }"),
    "a plan": js("expect.hasAssertions();\nawait load().catch((e) => expect(e.code).toBe(1));"),
  },
});
