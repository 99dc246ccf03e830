import { describeRule, go, java, js, minitest, py, rspec, rust } from "../harness.ts";

const then = "\nexpect(total()).toBe(1);";

describeRule("fixed-sleep", {
  flags: {
    "a declared function that only waits": js(
      `await nap(300);${then}`,
      "function nap(ms) { return new Promise((done) => setTimeout(done, ms)); }",
    ),
    "a promisified timer": js(`await promisify(setTimeout)(300);${then}`),

    "a promise with a timer": js(`await new Promise((done) => setTimeout(done, 500)); // <--${then}`),
    "a sleep helper": js(`await sleep(WAIT);${then}`, "const WAIT = 200;"),
    "cy.wait": js('cy.wait(2000);\ncy.contains("3");'),
    "an assertion in a timer": {
      "test/a.js": `it("totals", (done) => { setTimeout(() => { ${then} done(); }, 300); });`,
    },
    "an imported sleep": py("sleep(2)\nassert total() == 1", "from time import sleep"),
    TimeUnit: java("TimeUnit.SECONDS.sleep(1);\nassertEquals(1, total());"),
    Ruby: rspec("sleep 0.5\nexpect(total).to eq 1"),
    Rust: rust("thread::sleep(Duration::from_millis(200));\nassert_eq!(total(), 1);", "use std::thread;"),
  },
  notes: { "a moment": js(`await sleep(1);${then}`) },
  quiet: {
    "a pause between two writes": minitest('socket << "GE"\nsleep 1\nsocket << "T /"\nassert_equal "ok", socket.read'),
    "a wait that is to time out": py("with pytest.raises(TimeoutError):\n    time.sleep(9)\nassert total() == 1"),
    "the tests of a sleep function": { "test/sleep.test.js": `it("waits", async () => { await sleep(50);${then} });` },
    "a function of the product with such a name": js(`await pause(queue, 600);${then}`),
    "a zero delay": js(`await new Promise((done) => setTimeout(done, 0));${then}`),
    "fake timers in a hook": js(`await sleep(500);${then}`, "beforeEach(() => jest.useFakeTimers());"),
    "a slow stub": js(`load.mockImplementation(async () => { await sleep(500); });${then}`),
    "a wait for a request": js('cy.wait("@cart");\ncy.contains("3");'),
    "a wait at the end": js(`${then}\nawait sleep(500);`),
    "a polling loop": go("for i := 0; i < 9 && !Done(); i++ { time.Sleep(time.Second) }\nassert.Equal(t, 1, Total())"),
    "a goroutine": go("go func() { time.Sleep(time.Second) }()\nassert.Equal(t, 1, Total())"),
  },
});
