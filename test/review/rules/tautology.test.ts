import { describeRule, go, java, js, minitest, py, rspec, rust } from "../harness.ts";

describeRule("tautology", {
  flags: {
    "a testify stub": go('tax.On("Rate").Return(7)\nassert.Equal(t, 7, tax.Rate())'),
    "a gomock stub": go("tax.EXPECT().Rate().Return(7)\nassert.Equal(t, 7, tax.Rate())"),
    "a message in the place of the condition": py('self.assertTrue("paid", total())'),

    "a digest against itself": js('const digest = hash("a");\nexpect(digest).toBe(digest);'),

    "a Go guard on itself": go('got := Total()\nif got != got { t.Fatal("wrong") }'),
    "a test about orders": py("got = total()\nself.assertEqual(got, got)", "", "test_order_total(self)"),
    "two literals": js("total([]);\nexpect(true).toBe(true); // <--"),
    "arithmetic on literals": js("expect(1 + 1).to.equal(2);"),
    "a variable that holds a literal": js("const sum = 5;\nexpect(sum).toBe(5);"),
    "a property against itself": js("const cart = load();\nassert.deepEqual(cart.lines, cart.lines);"),
    "an alias": js("const got = total();\nconst want = got;\nexpect(got).toEqual(want);"),
    "a length that is not negative": js("expect(lines().length).toBeGreaterThanOrEqual(0);"),
    "a Vitest stub": js("const rate = vi.fn().mockResolvedValue(7);\nexpect(await rate()).toBe(7);"),
    "a spied method": js('jest.spyOn(tax, "rate").mockReturnValue(7);\nconst got = tax.rate();\nexpect(got).toBe(7);'),
    "assert True": py("total([])\nassert True"),
    "or True": py("assert total([]) == 1 or True"),
    "a tuple": py('assert (total([]) == 1, "wrong")'),
    "a Python stub": py("tax = Mock()\ntax.rate.return_value = 7\nassert tax.rate() == 7"),
    "testify on itself": go("got := Total()\nassert.Equal(t, got, got)"),
    "a Mockito stub": java("when(tax.rate()).thenReturn(7);\nassertEquals(7, tax.rate());"),
    "AssertJ on itself": java("int got = total();\nassertThat(got).isEqualTo(got);"),
    "an RSpec stub": rspec("allow(tax).to receive(:rate).and_return(7)\nexpect(tax.rate).to eq(7)"),
    "minitest on true": minitest("assert true"),
    "Rust on itself": rust("let got = total();\nassert_eq!(got, got);"),
  },
  quiet: {
    "a Go stub behind the code": go('tax.On("Rate").Return(7)\nassert.Equal(t, 7, New(tax).Rate())'),
    "a callback's parameter that shadows the original": js(
      "let got;\nconst cart = load();\nvisit(cart, (cart) => { got = cart; });\nexpect(got).toBe(cart);",
    ),
    "the methods of Object": java("assertEquals(cart, cart);\nassertNotEquals(0, cart.hashCode());"),
    "a must-not-get-here marker": py("try:\n    total(None)\n    assert False\nexcept ValueError:\n    pass"),
    "two calls": js("expect(total([])).toBe(total([]));"),
    "a flag that a callback sets": js("let seen = false;\nrun(() => { seen = true; });\nexpect(seen).toBe(false);"),
    "a flag that is set through nonlocal": py(
      "seen = False\ndef on():\n    if a:\n        nonlocal seen\n        seen = True\nrun(on)\nassert not seen",
    ),
    "code between the stub and the check": js("tax.rate.mockReturnValue(7);\nexpect(total(tax)).toBe(7);"),
    "the project's own equality": js("const a = make();\nexpect(equal(a, a)).toBe(true);"),
    "reflexive equality": py("a = Money(1)\nassert a == a", "", "test_equality()"),
    "what a context manager gives": py("pool = Pool()\nwith pool as entered:\n    assert pool is entered"),
    "a typed literal": js('const kind: Kind = "a";\nexpect(kind).toBe("a");'),
    "a step that a plan counts": {
      "test/a.js": 'test("boots", async (t) => { t.plan(1); await boot(); t.assert.ok(true); });',
    },
  },
});
