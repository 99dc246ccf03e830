import { describeRule, go, java, minitest, rspec, rust } from "../harness.ts";

const ginkgo = (body: string, keyword = "It") => ({
  "cart_test.go": `package cart\nimport . "github.com/onsi/ginkgo/v2"\nvar _ = Describe("cart", func() {\n${keyword}("totals the cart", func() {\n${body}\n})\n})\n`,
});
const suite = (body: string) => ({ "cart_test.go": `package cart\nfunc (s *CartSuite) TestTotals() {\n${body}\n}\n` });
const table = (body: string) => go(`for _, c := range cases {\nt.Run(c.name, func(t *testing.T) {\n${body}\n})\n}`);
const rails = (body: string) => ({
  "test/cart_test.rb": `class CartTest < ActiveSupport::TestCase\ntest "totals the cart" do\n${body}\nend\nend\n`,
});
const tokio = (body: string) => ({ "tests/cart.rs": `#[tokio::test]\nasync fn totals_the_cart() {\n${body}\n}\n` });

describeRule("no-assertion", {
  flags: {
    Ginkgo: ginkgo("Total()"),
    "a testify suite": suite("s.cart.Total()"),
    "a Go table": table("_ = Total(c.lines)"),
    "a Go error that is only logged": go('if Total() != 1 { t.Log("wrong") }'),
    "a Go test with a temporary folder": go("Save(t.TempDir())"),
    "a parameterised JUnit test": java("System.out.println(total());", "", "@ParameterizedTest @ValueSource(ints = 1)"),
    "a TestNG test": java("cart.total();", "", '@Test(groups = "fast")'),
    "MockMvc with no expectation": java('mvc.perform(get("/cart")).andReturn();'),
    Rails: rails("get carts_url"),
    tokio: tokio("let _ = total().await;"),
    "a Rust test that only returns Ok": { "tests/a.rs": "#[test]\nfn totals() -> Result<()> { total(); Ok(()) }" },
  },
  quiet: {
    Gomega: ginkgo("Expect(Total()).To(Equal(1))"),
    "Gomega with t": go("g := NewWithT(t)\ng.Eventually(Total).Should(Equal(1))"),
    "a testify suite": suite("s.Require().Len(Load(), 1)"),
    "an assert made from t": go("is := assert.New(t)\nis.Equal(1, Total())"),
    gomock: go('mailer.EXPECT().Send("a")\nPay(mailer)'),
    TestNG: java("total(null);", "", "@Test(expectedExceptions = IllegalStateException.class)"),
    "JUnit 4's rule": java("thrown.expect(IllegalStateException.class);\ntotal(null);"),
    assertAll: java("assertAll(() -> assertEquals(1, total()));"),
    "an ordered verification": java('order.verify(mailer).send("a");'),
    "REST Assured": java('get("/cart").then().body("total", equalTo(1));'),
    EqualsVerifier: java("EqualsVerifier.forClass(Cart.class).verify();"),
    "a change matcher": rspec("expect { cart.add(1) }.to change(cart, :size).by(1)"),
    "Rails's difference": rails('assert_difference("Cart.count") { post carts_url }'),
    "minitest's spec style": rspec("_(total).must_equal 1"),
    "a minitest mock": minitest(
      "mailer = Minitest::Mock.new\nmailer.expect :send, true, [1]\npay(mailer)\nmailer.verify",
    ),
    insta: rust("insta::assert_snapshot!(total());"),
    "a question mark": { "tests/a.rs": "#[test]\nfn totals() -> Result<()> { total()?; Ok(()) }" },
    mockall: rust("mailer.expect_send().times(1).return_const(());\npay(&mailer);"),
  },
});

describeRule("tautology", {
  flags: {
    testify: go("got := Total()\nassert.Equal(t, got, got)"),
    "testify's True": go("Total()\nrequire.True(t, true)"),
    "a Go guard": go('got := Total()\nif got != got { t.Errorf("wrong") }'),
    "a Go guard on a field": go('cart := Load()\nif cart.Total != cart.Total { t.Errorf("wrong") }'),
    "Go's DeepEqual": go('got := Load()\nif !reflect.DeepEqual(got, got) { t.Fatal("wrong") }'),
    "a Go constant": go("want := 5\nTotal()\nassert.Equal(t, 5, want)"),
    Gomega: ginkgo("Expect(true).To(BeTrue())"),
    "JUnit 4's message": java('Assert.assertTrue("works", true);'),
    AssertJ: java("int sum = total();\nassertThat(sum).isEqualTo(sum);"),
    Hamcrest: java("int sum = total();\nassertThat(sum, is(equalTo(sum)));"),
    Mockito: java("when(tax.rate()).thenReturn(5);\nassertEquals(5, tax.rate());"),
    BDDMockito: java("given(tax.rate()).willReturn(5);\nint rate = tax.rate();\nassertThat(rate).isEqualTo(5);"),
    RSpec: rspec("sum = total\nexpect(sum).to eq(sum)"),
    "RSpec's be true": rspec("expect(true).to be true"),
    "an RSpec stub": rspec("allow(tax).to receive(:rate).and_return(5)\nexpect(tax.rate).to eq 5"),
    "an RSpec stub with a block": rspec("allow(tax).to receive(:rate) { 5 }\nexpect(tax.rate).to eq 5"),
    minitest: minitest("total\nassert true"),
    "a minitest stub": minitest("tax.stub(:rate, 5) do\nassert_equal 5, tax.rate\nend"),
    Rust: rust("let sum = total();\nassert_eq!(sum, sum);"),
    "Rust's arithmetic": rust("assert_eq!(2 + 2, 4);"),
  },
  quiet: {
    "a Go variable that is filled in": go("n := 0\nScan(&n)\nassert.Equal(t, 0, n)"),
    "a Ruby string that may change": rspec('name = "a"\nshout(name)\nexpect(name).to eq "a"'),
    "a marker in Rust": rust("match load() { Ok(c) => assert_eq!(c, 1), Err(_) => assert!(false) }"),
    "reflexive equality": java("assertEquals(cart, cart);\nassertNotEquals(cart, other);"),
  },
});

describeRule("focused-test", {
  flags: {
    Ginkgo: ginkgo("Expect(Total()).To(Equal(1))", "FIt"),
    "an RSpec symbol": { "spec/a_spec.rb": 'describe Cart, :focus do\nit("a") { expect(f).to eq 1 }\nend' },
    "an RSpec context": {
      "spec/a_spec.rb": 'describe Cart do\nfcontext "a" do\nit("b") { expect(f).to eq 1 }\nend\nend',
    },
    "minitest-focus": minitest("assert_equal 1, total", "focus"),
  },
  quiet: {
    "a focus that is off": { "spec/a_spec.rb": 'describe Cart do\nit("a", focus: false) { expect(f).to eq 1 }\nend' },
  },
});

describeRule("dead-assertion", {
  flags: {
    Gomega: ginkgo("Expect(Total() == 1)"),
    "a Go return": go("return\nassert.Equal(t, 1, Total())"),
    "a Go comparison that is dropped": go("_ = Total() == 1"),
    "AssertJ with a description": java('assertThat(total() == 1).as("total");'),
    "AssertJ's equals": java("assertThat(total()).equals(1);"),
    "soft assertions": java("SoftAssertions softly = new SoftAssertions();\nsoftly.assertThat(total()).isEqualTo(1);"),
    "TestNG's soft assertions": java("SoftAssert soft = new SoftAssert();\nsoft.assertEquals(total(), 1);"),
    "assertThatCode alone": java("assertThatCode(() -> total());"),
    "a Java return": java("if (true) return;\nassertEquals(1, total());"),
    "RSpec's ==": rspec("expect(total) == 1"),
    "a block with no matcher": rspec("expect { total }"),
    "a matcher on the next line": rspec("expect(total).to\neq(1)"),
    "RSpec's eql?": rspec("expect(total).eql?(1)"),
    "a Ruby comparison": minitest("total == 1"),
    "a Rust comparison": rust("total() == 1;"),
    "a Rust comparison that is dropped": rust("let _ = total() == 1;"),
    "a Rust return": rust("return;\nassert_eq!(total(), 1);"),
  },
  quiet: {
    "an assertion that is kept": java("var sum = assertThat(total());\nsum.isEqualTo(1);"),
    "TestNG's assertAll": java(
      "SoftAssert soft = new SoftAssert();\nsoft.assertEquals(total(), 1);\nsoft.assertAll();",
    ),
    "a Go return in a branch": table("if c.wantErr { require.Error(t, err); return }\nassert.Equal(t, 1, got)"),
    "a comparison that must raise": rspec("expect { cart < 1 }.to raise_error(TypeError)"),
  },
});

describeRule("swallowed-error", {
  flags: {
    Throwable: java("try { assertThat(total()).isEqualTo(1); } catch (Throwable t) { t.printStackTrace(); }"),
    "a multi-catch": java(
      'try { verify(mailer).send("a"); } catch (IOException | AssertionError e) { log.warn("flaky", e); }',
    ),
    RSpec: rspec(
      "begin\nexpect(total).to eq 1\nrescue RSpec::Expectations::ExpectationNotMetError => e\nputs e.message\nend",
    ),
    minitest: minitest("assert_equal 1, total\nrescue Minitest::Assertion\nnil"),
    Rust: rust("let _ = std::panic::catch_unwind(|| { assert_eq!(total(), 1); });"),
  },
  quiet: {
    StandardError: rspec("begin\nexpect(total).to eq 1\nrescue StandardError\nnil\nend"),
    "a Go recover": go("defer func() { recover() }()\nassert.Equal(t, 1, Total())"),
    "a Java rethrow": java("try { assertEquals(1, total()); } catch (AssertionError e) { dump(); throw e; }"),
  },
});

describeRule("unguarded-catch", {
  flags: {
    "a Go error": go('_, err := Load()\nif err != nil { assert.Contains(t, err.Error(), "gone") }'),
    "a Go panic": go('defer func() { if r := recover(); r != nil { assert.Equal(t, "gone", r) } }()\nLoad()'),
    "an absorbed Java fail": java("try { load(); fail(); } catch (Throwable t) { assertNotNull(t); }"),
    RSpec: rspec('begin\nload\nrescue KeyError => e\nexpect(e.message).to eq "gone"\nend'),
    minitest: minitest("load\nrescue KeyError => e\nassert_match(/gone/, e.message)"),
    "a Rust match": rust("match load() { Err(e) => assert_eq!(e.code, 1), Ok(_) => {} }"),
  },
  quiet: {
    "a Go guard": go("if err := Load(); err != nil { t.Fatal(err) }"),
    "a Go failure through testify": go("if err := Load(); err != nil { assert.NoError(t, err) }"),
    "a Go error that must come": go(
      'err := Load()\nif err == nil { t.Fatal("none") }\nif err != nil { assert.Equal(t, 1, Code(err)) }',
    ),
    "a Java fail that gets through": java("try { load(); fail(); } catch (Exception e) { assertNotNull(e); }"),
    flunk: minitest("load\nflunk\nrescue KeyError => e\nassert e"),
    "a Rust match that panics": rust('match load() { Err(e) => assert_eq!(e.code, 1), Ok(_) => panic!("none") }'),
  },
});

describeRule("vacuous-assertion", {
  flags: {
    Gomega: ginkgo("Expect(Load()).NotTo(BeNil())"),
    IsType: go("assert.IsType(t, &Cart{}, Load())"),
    "JUnit's instanceof": java("assertTrue(load() instanceof Cart);"),
    "a Java comparison with null": java("assertTrue(load() != null);"),
    assertInstanceOf: java("assertInstanceOf(Cart.class, load());"),
    Hamcrest: java("assertThat(load(), is(notNullValue()));"),
    "RSpec's be_a": rspec("expect(load).to be_a(Hash)"),
    "RSpec's be_present": rspec("expect(load).to be_present"),
    assert_kind_of: minitest("assert_kind_of Numeric, total"),
    "minitest's spec style": rspec("_(load).wont_be_nil"),
  },
  quiet: {
    "a Go error": go("assert.NotNil(t, err)"),
    "an exception's type": java(
      "Throwable thrown = catchThrowable(() -> load());\nassertThat(thrown).isInstanceOf(Gone.class);",
    ),
    "Rust's None": rust("assert!(load().is_none());"),
  },
});

describeRule("mock-only", {
  flags: {
    "testify's Anything": go('mailer.AssertCalled(t, "Send", mock.Anything)'),
    "testify's expectations": go(
      'mailer.On("Send", mock.Anything).Return(nil)\nPay(mailer)\nmailer.AssertExpectations(t)',
    ),
    gomock: go("mailer.EXPECT().Send(gomock.Any()).Times(1)\nPay(mailer)"),
    "gomock with its controller": go(
      "ctrl := gomock.NewController(t)\nmailer := NewMockMailer(ctrl)\nmailer.EXPECT().Send(gomock.Any())\nPay(mailer)",
    ),
    "a typed any": java("verify(repo).save(any(Cart.class));"),
    BDDMockito: java("then(mailer).should().send(any());"),
    "a qualified verify": java("Mockito.verify(mailer, atLeastOnce()).send(ArgumentMatchers.anyString());"),
    receive: rspec("expect(mailer).to receive(:deliver)\ncart.pay"),
    "RSpec's anything": rspec("expect(mailer).to have_received(:deliver).with(anything)"),
  },
  quiet: {
    "testify's expectations with arguments": go(
      'mailer.On("Send", "a").Return(nil)\nPay(mailer)\nmailer.AssertExpectations(t)',
    ),
    "a captor": java('verify(mailer).send(sent.capture());\nassertEquals("a", sent.getValue());'),
    argThat: java("verify(mailer).send(argThat(m -> m.isUrgent()));"),
    "a Java method with no arguments": java("verify(cache).flush();"),
    "a message that must not come": rspec("expect(mailer).not_to receive(:deliver)\ncart.pay"),
  },
});

describeRule("fixed-sleep", {
  flags: {
    "a Go table": table('time.Sleep(50 * time.Millisecond)\nif Total() != 1 { t.Error("wrong") }'),
    "Go's After": go("<-time.After(time.Second)\nassert.Equal(t, 1, Total())"),
    Ginkgo: ginkgo("time.Sleep(time.Second)\nExpect(Total()).To(Equal(1))"),
    "a Java wait in a try": java(
      "try { Thread.sleep(500); } catch (InterruptedException e) {}\nassertEquals(1, total());",
    ),
    "a Java duration": java("Thread.sleep(Duration.ofSeconds(1));\nassertEquals(1, total());"),
    minitest: minitest("sleep(1)\nassert_equal 1, total"),
    tokio: tokio("tokio::time::sleep(Duration::from_secs(1)).await;\nassert_eq!(total(), 1);"),
  },
  quiet: {
    "a Go select with a deadline": go(
      'select {\ncase <-done:\ncase <-time.After(time.Second):\nt.Fatal("late")\n}\nassert.Equal(t, 1, Total())',
    ),
    "a Mockito answer": java(
      "when(tax.rate()).thenAnswer(i -> { Thread.sleep(500); return 1; });\nassertEquals(1, total());",
    ),
    "Ruby's until": rspec("sleep 0.1 until done?\nexpect(total).to eq 1"),
    "Ruby's loop": rspec("50.times do\nbreak if done?\nsleep 0.1\nend\nexpect(total).to eq 1"),
    "a Rust thread": rust("thread::spawn(|| { thread::sleep(Duration::from_secs(1)); });\nassert_eq!(total(), 1);"),
  },
});

describeRule("nondeterministic", {
  flags: {
    "Go's rand": go('n := rand.Intn(9)\nif !IsSmall(n) { t.Error("wrong") }', 'import "math/rand"'),
    "Go's clock": go('assert.Equal(t, "morning", Greeting(time.Now()))', 'import "time"'),
    "a Go request": go(
      'res, _ := http.Get("https://rates.io")\nassert.Equal(t, 200, res.StatusCode)',
      'import "net/http"',
    ),
    "a Go request that is built": go(
      'req, _ := http.NewRequest("GET", "https://rates.io", nil)\nres, _ := http.DefaultClient.Do(req)\nassert.Equal(t, 200, res.StatusCode)',
      'import "net/http"',
    ),
    "Java's Random": java("Random dice = new Random();\nassertTrue(isSmall(dice.nextInt(9)));"),
    "a Java date": java("assertEquals(25, age(LocalDate.of(2000, 1, 1), LocalDate.now()));"),
    "a Java request": java(
      'var request = HttpRequest.newBuilder(URI.create("https://rates.io")).build();\nassertEquals(200, client.send(request, ofString()).statusCode());',
    ),
    "Ruby's rand": rspec("expect(small?(rand(9))).to be true"),
    "Ruby's sample": rspec("size = [1, 5, 9].sample\nexpect(small?(size)).to be true"),
    "Ruby's clock": minitest("assert_equal 2025, Time.now.year"),
    "a Ruby request": rspec('body = Net::HTTP.get(URI("https://rates.io"))\nexpect(body).to include "EUR"'),
    "Rust's generator": rust("let mut rng = rand::thread_rng();\nlet n = rng.gen_range(0..9);\nassert!(is_small(n));"),
  },
  quiet: {
    "a Go source with a seed": go(
      "r := rand.New(rand.NewSource(1))\nassert.True(t, IsSmall(r.Intn(9)))",
      'import "math/rand"',
    ),
    "a Go request for a recorder": go(
      'req := httptest.NewRequest("GET", "https://shop.io", nil)\nassert.Equal(t, 200, Serve(req))',
      'import "net/http"',
    ),
    "Java's Random with a seed": java("Random dice = new Random(7);\nassertTrue(isSmall(dice.nextInt(9)));"),
    "a Java clock that is given": java("assertTrue(isOpen(LocalDate.now(clock)));"),
    "a mailer's send": java('mailer.send("https://shop.io/reset");\nassertEquals(1, sent());'),
    travel_to: rails("travel_to Time.utc(2025)\nassert_equal 2025, Time.now.year"),
  },
});

describeRule("shared-state", {
  flags: {
    "a Go slice": go(
      "assert.Len(t, lines, 0)",
      "var lines []int\nfunc TestAdds(t *testing.T) { lines = append(lines, 1); assert.Len(t, lines, 1) } // <--",
    ),
    "a Go map": go(
      'assert.Equal(t, 1, rates["a"])',
      'var rates = map[string]int{}\nfunc TestAdds(t *testing.T) { rates["a"] = 1; check(t) } // <--',
    ),
    "Go's environment": go(
      'assert.Equal(t, "1", os.Getenv("TAX"))',
      'import "os"\nfunc TestSets(t *testing.T) { os.Setenv("TAX", "1"); check(t) } // <--',
    ),
    "a static list": java(
      "assertEquals(0, lines.size());",
      "static List<Integer> lines = new ArrayList<>();\n@Test void adds() { lines.add(1); assertTrue(f()); } // <--",
    ),
    "a system property": java(
      'assertNull(System.getProperty("tax"));',
      '@Test void sets() { System.setProperty("tax", "1"); assertTrue(f()); } // <--',
    ),
    "a Ruby class variable": minitest(
      "assert_empty @@lines",
      "@@lines = []\ndef test_adds\n@@lines << 1 # <--\nassert f\nend",
    ),
    "a Ruby constant": rspec(
      "expect(LINES).to be_empty",
      'LINES = []\nit("adds") { LINES << 1; expect(f).to eq 1 } # <--',
    ),
    "Ruby's ENV": rspec('expect(ENV["TAX"]).to be_nil', 'it("sets") { ENV["TAX"] = "1"; expect(f).to eq 1 } # <--'),
    "Rust's environment": rust(
      'assert!(env::var("TAX").is_err());',
      'use std::env;\n#[test]\nfn sets() { env::set_var("TAX", "1"); assert!(f()); } // <--',
    ),
    "a Rust static": rust(
      "assert_eq!(COUNT.load(SeqCst), 0);",
      "static COUNT: AtomicU32 = AtomicU32::new(0);\n#[test]\nfn adds() { COUNT.fetch_add(1, SeqCst); assert!(f()); } // <--",
    ),
  },
  quiet: {
    "t.Setenv": go(
      'assert.Equal(t, "", os.Getenv("TAX"))',
      'import "os"\nfunc TestSets(t *testing.T) { t.Setenv("TAX", "1"); check(t) }',
    ),
    "a field of the instance": java(
      "assertEquals(0, lines.size());",
      "List<Integer> lines = new ArrayList<>();\n@Test void adds() { lines.add(1); assertTrue(f()); }",
    ),
    let: rspec("expect(lines).to be_empty", 'let(:lines) { [] }\nit("adds") { lines << 1; expect(f).to eq 1 }'),
  },
});
