import { describeRule, py } from "../harness.ts";

const file = (...lines: string[]) => ({ "tests/test_cart.py": `${lines.join("\n")}\n` });
const unit = (body: string, members = "") =>
  file(
    "import unittest\nclass CartTest(unittest.TestCase):",
    `${members}\ndef test_totals_the_cart(self):\n${body.replace(/^/gm, "    ")}`.replace(/^/gm, "    "),
  );
const check = "\nassert total() == 1";

describeRule("no-assertion", {
  flags: {
    "a returned comparison": py("return total() == 1"),
    "a table": py("total(n)", '@pytest.mark.parametrize("n", [1])', "test_totals(n)"),
    "a subtest": unit("with self.subTest(1):\n    total()"),
    "a client's request": py('response = client.get("/")\nresponse.json()', "", "test_totals(client)"),
    "a set-up that checks nothing": unit("self.cart.total()", "def setUp(self):\n    self.cart = Cart()"),
    "an ellipsis": py("..."),
  },
  quiet: {
    "pytest.warns": py("with pytest.warns(UserWarning):\n    total()"),
    assertLogs: unit("with self.assertLogs():\n    total()"),
    numpy: py("np.testing.assert_allclose(total(), 1)"),
    pandas: py("assert_frame_equal(load(), wanted)", "from pandas.testing import assert_frame_equal"),
    Django: unit('self.assertContains(self.client.get("/"), "3")'),
    "a checked process": py('subprocess.run(["cart"], check=True)'),
    check_call: py('subprocess.check_call(["cart"])'),
    "a schema": py("jsonschema.validate(load(), SCHEMA)"),
    "a regression fixture": py("data_regression.check(load())", "", "test_loads(data_regression)"),
    "a raised failure": py('if total() != 1:\n    raise AssertionError("wrong")'),
    "a strict xfail on an error": py("total(None)", "@pytest.mark.xfail(raises=TypeError, strict=True)"),
  },
});

describeRule("tautology", {
  flags: {
    assertTrue: unit("total()\nself.assertTrue(True)"),
    "assertEqual with itself": unit("cart = load()\nself.assertEqual(cart.total, cart.total)"),
    assertIs: unit("cart = load()\nself.assertIs(cart, cart)"),
    "a string": py('total()\nassert "total is 1"'),
    "an or with True": py("assert total() == 1 or True"),
    "a tuple in assertTrue": unit('self.assertTrue((total() == 1, "wrong"))'),
    "a length that cannot be negative": py("assert len(load()) >= 0"),
    "a mock's answer": unit("tax = Mock()\ntax.rate.return_value = 5\nself.assertEqual(tax.rate(), 5)"),
    "a patch's answer": py('with patch("tax.rate", return_value=5) as rate:\n    assert rate() == 5'),
    "pytest-mock's answer": py('mocker.patch("shop.tax.rate", return_value=5)\nassert tax.rate() == 5'),
    "monkeypatch's answer": py('monkeypatch.setattr(tax, "rate", lambda: 5)\nassert tax.rate() == 5'),
  },
  quiet: {
    "a tuple that is compared": py("assert (total(), tax()) == (1, 2)"),
    "parentheses alone": py('assert (total() == 1), "wrong"'),
    "a marker": unit("if not load():\n    self.assertTrue(False)"),
    "a flag that a callback sets": py(
      "paid = False\ndef on():\n    nonlocal paid\n    paid = True\npay(on)\nassert paid",
    ),
  },
});

describeRule("dead-assertion", {
  flags: {
    "a comparison under a patch": py('with patch("tax.rate"):\n    total() == 1'),
    "a membership": py('"pen" in load()'),
    "a bare isinstance": py("isinstance(load(), Cart)"),
    "an error that is not raised": py('if total() != 1:\n    AssertionError("wrong")'),
    "an assertion that is only named": py("pay()\nsend.assert_called_once"),
    "a lookalike in an assert": unit("self.assertTrue(send.called_once_with(1))"),
    "a lookalike with no arguments": py("send.not_called()"),
    "raises with no block": py("pytest.raises(ValueError)\ntotal(None)"),
    "code after a return": unit("return\nself.assertEqual(total(), 1)"),
    "an assertion after the call that raises": py(
      "with pytest.raises(ValueError) as caught:\n    total(None)\n    assert caught.value.code == 1",
    ),
    assertpy: py("assert_that(total())", "from assertpy import assert_that"),
  },
  quiet: {
    "a comparison that must raise": py('with pytest.raises(TypeError):\n    load() < "a"'),
    "assertRaises with a function": unit("self.assertRaises(TypeError, total, None)"),
    "a return in a nested function": py(`def rate():\n    return 1${check}`),
    "a check before the call that raises": py(
      "with pytest.raises(ValueError):\n    cart = load()\n    assert cart.empty\n    cart.pay()",
    ),
    "a marker after the call that raises": py("with pytest.raises(ValueError):\n    total(None)\n    assert False"),
  },
});

describeRule("swallowed-error", {
  flags: {
    "a bare except": unit("try:\n    self.assertEqual(total(), 1)\nexcept:\n    pass"),
    "a tuple of errors": py(
      'try:\n    assert total() == 1\nexcept (KeyError, AssertionError) as e:\n    logging.warning("%s", e)',
    ),
    "a continue": py(
      "for n in ns:\n    try:\n        assert total(n) == n\n    except AssertionError:\n        continue",
    ),
    "a skip": py('try:\n    assert total() == 1\nexcept Exception as e:\n    pytest.skip(f"flaky: {e}")'),
    suppress: py("with contextlib.suppress(AssertionError):\n    assert total() == 1"),
    "a mock's assertion": py("try:\n    send.assert_called_with(1)\nexcept Exception:\n    traceback.print_exc()"),
  },
  quiet: {
    "another error": py("try:\n    assert total() == 1\nexcept ConnectionError:\n    pass"),
    "self.fail": unit("try:\n    self.assertEqual(total(), 1)\nexcept Exception as e:\n    self.fail(e)"),
    "failures that are collected": py(
      "bad = []\ntry:\n    assert total() == 1\nexcept AssertionError as e:\n    bad.append(e)\nassert not bad",
    ),
    "suppress of another error": py("with suppress(OSError):\n    assert total() == 1"),
  },
});

describeRule("unguarded-catch", {
  flags: {
    unittest: unit('try:\n    total(None)\nexcept ValueError as e:\n    self.assertIn("none", str(e))'),
    "an absorbed assert False": py("try:\n    total(None)\n    assert False\nexcept Exception:\n    pass"),
    "an absorbed self.fail": unit(
      "try:\n    total(None)\n    self.fail()\nexcept Exception as e:\n    self.assertIsNotNone(e)",
    ),
  },
  quiet: {
    "an else that fails": unit(
      "try:\n    total(None)\nexcept ValueError as e:\n    self.assertEqual(e.code, 1)\nelse:\n    self.fail()",
    ),
    "a marker that gets through": py(
      "try:\n    total(None)\n    assert False\nexcept ValueError as e:\n    assert e.code == 1",
    ),
    "a handler that only fails": py('try:\n    total([])\nexcept ValueError:\n    pytest.fail("raised")'),
  },
});

describeRule("duplicate-test", {
  flags: {
    "two methods": unit(
      "self.assertEqual(total(), 1)",
      "def test_totals_the_cart(self):\n    self.assertEqual(total(), 2)",
    ),
    "an async one": file(`def test_a():\n    assert f() == 1\nasync def test_a():\n    assert f() == 2`),
  },
  quiet: {
    "a function and a method": file(
      "def test_a():\n    assert f()\nclass TestB:\n    def test_a(self):\n        assert f()",
    ),
  },
});

describeRule("vacuous-assertion", {
  flags: {
    unittest: unit("cart = load()\nself.assertIsNotNone(cart)\nself.assertIsInstance(cart, dict)"),
    "type is": py("assert type(load()) is dict"),
    "!= None": py("assert load() != None"),
    hasattr: unit('self.assertTrue(hasattr(load(), "total"))'),
    "a tuple of types": py("assert isinstance(total(), (int, float))"),
    "a total that is looked up": py('assert load()["total"] is not None'),
  },
  quiet: { assertIsNone: unit("self.assertIsNone(load())"), "a predicate": py("assert is_paid(cart)") },
});

describeRule("mock-only", {
  flags: {
    called: unit("pay()\nself.assertTrue(mailer.send.called)"),
    "a count": unit("self.assertEqual(mailer.send.call_count, 2)"),
    "a list of calls": py("assert len(mailer.send.call_args_list) == 1"),
    "an awaited mock": py("mailer.send.assert_awaited_once()"),
    "pytest-mock": py('send = mocker.patch("shop.send")\npay()\nsend.assert_called()'),
    "a patch in a block": py('with patch.object(mailer, "send") as send:\n    pay()\nsend.assert_called_once()'),
    "a mock that monkeypatch installs": py(
      'send = Mock()\nmonkeypatch.setattr(shop, "send", send)\npay()\nsend.assert_called_once()',
    ),
    "keyword wildcards": py("mailer.send.assert_called_with(to=mock.ANY)"),
  },
  quiet: {
    call_args: py('mailer.send.assert_called_once()\nassert mailer.send.call_args.args == ("a",)'),
    "no arguments": py("mailer.send.assert_called_once_with()"),
    "a count of zero": unit("self.assertEqual(mailer.send.call_count, 0)"),
  },
});

describeRule("fixed-sleep", {
  flags: {
    unittest: unit("time.sleep(0.5)\nself.assertEqual(total(), 1)"),
    "an alias": py(`t.sleep(2)${check}`, "import time as t"),
    "a wait in a block": py("with start():\n    time.sleep(2)\n    assert total() == 1"),
    Playwright: py('page.wait_for_timeout(500)\nexpect(page).to_have_title("Cart")'),
  },
  quiet: {
    "a patched sleep": py(`time.sleep(2)${check}`, '@patch("time.sleep")'),
    "a slow stub": py(`def slow():\n    time.sleep(2)\nrun(slow)${check}`),
    "a bounded poll": py(`for _ in range(9):\n    if done():\n        break\n    time.sleep(1)${check}`),
  },
});

describeRule("nondeterministic", {
  flags: {
    "a comprehension": py("lines = [random.randint(0, 9) for _ in range(5)]\nassert total(lines) > 9", "import random"),
    "a generator with no seed": py(
      "rng = np.random.default_rng()\nassert total(rng.random(5)) > 1",
      "import numpy as np",
    ),
    today: py("assert age(date(2000, 1, 1), date.today()) == 25", "from datetime import date"),
    "a weekday": py("assert is_open(datetime.now())", "from datetime import datetime"),
    "a formatted day": py('assert stamp() == datetime.now().strftime("%F %T")', "from datetime import datetime"),
    "a session": py('session = requests.Session()\nassert session.get("https://rates.io").ok', "import requests"),
    urlopen: py(
      'with urlopen("https://rates.io") as res:\n    assert res.status == 200',
      "from urllib.request import urlopen",
    ),
    "a constant address": py("assert httpx.get(URL).is_success", 'import httpx\nURL = "https://rates.io"'),
  },
  quiet: {
    "a generator with a seed": py("rng = random.Random(7)\nassert total([rng.random()]) < 1", "import random"),
    freezegun: py("assert is_open(datetime.now())", 'from datetime import datetime\n@freeze_time("2024-01-01")'),
    "a time from now": py("assert is_expired(datetime.now() - timedelta(days=1))", "from datetime import datetime"),
    responses: py('assert requests.get("https://rates.io").ok', "import requests\n@responses.activate"),
    "a random name": py('path = tmp / f"{random.random()}.txt"\nassert save(path) == 1', "import random"),
  },
});

describeRule("shared-state", {
  flags: {
    "a global": file(
      "count = 0\ndef test_a():\n    global count\n    count += 1  # <--\n    assert f()\ndef test_b():\n    assert count == 1",
    ),
    "a dictionary": file(
      'CACHE = {}\ndef test_a():\n    CACHE["a"] = 1  # <--\n    assert f()\ndef test_b():\n    assert len(CACHE) == 0',
    ),
    "a class attribute": unit(
      "self.assertEqual(total(self.lines), 0)",
      "lines = []\ndef test_a(self):\n    self.lines.append(1)  # <--\n    assert f()",
    ),
    "an attribute set through the class": unit(
      "self.assertEqual(load(CartTest.id), 1)",
      "id = None\ndef test_a(self):\n    CartTest.id = save()  # <--\n    assert f()",
    ),
    getenv: file(
      'import os\ndef test_a():\n    os.environ["TAX"] = "1"  # <--\n    assert f()\ndef test_b():\n    assert os.getenv("TAX") == "1"',
    ),
  },
  quiet: {
    monkeypatch: file(
      'import os\ndef test_a(monkeypatch):\n    monkeypatch.setenv("TAX", "1")\n    assert f()\ndef test_b():\n    assert os.getenv("TAX") is None',
    ),
    "an automatic fixture": file(
      "LINES = []\n@pytest.fixture(autouse=True)\ndef fresh():\n    LINES.clear()\ndef test_a():\n    LINES.append(1)\n    assert f()\ndef test_b():\n    assert not LINES",
    ),
    "a local of the same name": file(
      "lines = []\ndef test_a():\n    lines = []\n    lines.append(1)\n    assert f()\ndef test_b():\n    assert not lines",
    ),
  },
});
