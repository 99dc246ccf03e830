import { describeRule, go, java, js, minitest, py, rspec } from "../harness.ts";

describeRule("nondeterministic", {
  flags: {
    "a bound on the hour": py("assert datetime.now().hour < closing()", "from datetime import datetime"),
    "this year in a text": js("expect(footer()).toBe(`Shop, ${new Date().getFullYear()}`);"),
    "days until a fixed date": py(
      "assert days_between(date.today(), date(2030, 1, 1)) == 900",
      "from datetime import date",
    ),
    "urlopen in a with": py(
      'with urlopen("https://example.com") as page:\n    assert page.status == 200',
      "from urllib.request import urlopen",
    ),
    "a Java URL": java('URL url = new URL("https://example.com");\nassertEquals(1, url.openStream().read());'),
    "a random input": js("const price = Math.random() * 100; // <--\nexpect(isCheap(price)).toBe(true);"),
    "a fresh reading as the answer": js("expect(order().createdAt).toBe(Date.now());"),
    "the current hour": js('expect(greeting(new Date().getHours())).toBe("Morning");'),
    "a fixed answer for now": py("assert is_open(datetime.now())", "from datetime import datetime"),
    "elapsed time": py("start = time.time()\ntotal()\nassert time.time() - start < 1", "import time"),
    "a host in a constant": js(
      "const { data } = await axios.get(`${API}/rates`);\nexpect(data).toBe(1);",
      'import axios from "axios";\nconst API = "https://rates.example.com";',
    ),
    requests: py('assert requests.get("https://example.com").ok', "import requests"),
    "math/rand": go("n := rand.Intn(9)\nassert.True(t, IsSmall(n))", 'import "math/rand"'),
    "net/http": go(
      'res, _ := http.Get("https://example.com")\nassert.Equal(t, 200, res.StatusCode)',
      'import "net/http"',
    ),
    "new Random": java("int n = new Random().nextInt(9);\nassertTrue(isSmall(n));"),
    "Net::HTTP": rspec('expect(Net::HTTP.get(URI("https://example.com"))).to eq "a"'),
  },
  quiet: {
    "a random port": js("const port = 3000 + Math.random() * 99;\nexpect((await start(port)).isReady).toBe(true);"),
    "a variable that is called sample": minitest("sample = [1, 2]\nassert_equal 3, total(sample)"),
    "a date among values of other kinds": js(
      "expect(isFlat([])).toBe(false);\nexpect(isFlat(new Date())).toBe(false);",
    ),
    "a date in a record that is stored": js(
      "const saved = await save({ at: new Date() });\nassert.equal(await lastId(), saved.id);",
    ),

    "a time in another column of a table": go(
      "cases := []row{{due: time.Now(), want: 1}}\nfor _, c := range cases { assert.Equal(t, c.want, Total()) }",
    ),
    "a random port as text": minitest('port = rand(100).to_s\nassert_equal ["a:#{port}"], bind(port)'),
    "a request that must be refused": py(
      'with pytest.raises(InvalidURL):\n    requests.get("http://a b.io")',
      "import requests",
    ),
    "a request through a proxy": py('assert httpx.get("https://rates.io", proxy=local).ok', "import httpx"),
    "a date as an example of its type": js("expect(isDate(new Date())).toBe(true);"),
    "any number, to be refused": js("expect(() => name.parse(Math.random())).toThrow();"),
    "a time that goes in and is expected in a text": js(
      'const at = new Date();\nexpect(link(at)).toBe("?at=" + at.toISOString());',
    ),
    "a time that is only handed to an object": rspec(
      "expect(shop.save(at: Time.now)).to eq 200",
      "let(:shop) { Shop.new }",
    ),
    "Jasmine's Ajax": js(
      'axios("https://rates.io");',
      'import axios from "axios";\nbeforeEach(() => jasmine.Ajax.install());',
    ),
    "a condition in a stub": js(
      'serve(() => { if (Math.random() < 2) throw new Error("down"); });\nexpect(await status()).toBe(500);',
    ),
    "a seed": py("random.seed(1)\nassert is_small(random.randint(1, 9))"),
    "a random name": js("const file = `/tmp/a-${Math.random()}`;\nexpect(save(file)).toBe(true);"),
    "a round trip": js("const n = Math.random();\nexpect(decode(encode(n))).toBe(n);"),
    "a frozen clock": js("expect(order().createdAt).toBe(Date.now());", "beforeEach(() => vi.useFakeTimers());"),
    "a bracket": js("const before = Date.now();\nexpect(order().createdAt).toBeGreaterThanOrEqual(before);"),
    "a time relative to now": js("expect(isExpired(Date.now() - 1000)).toBe(true);"),
    "a fixed date": java("assertEquals(new java.sql.Date(0), parse());"),
    loopback: js('expect((await fetch("http://localhost:3000")).status).toBe(200);'),
    "an interceptor in the set-up": {
      ...js('expect((await fetch("https://example.com")).status).toBe(200);'),
      "vitest.setup.ts": 'import "msw/node";',
    },
    responses: py('assert requests.get("https://example.com").ok', "import requests\n@responses.activate"),
  },
});
