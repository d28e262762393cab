"""The web pages, in headless Chromium. The tests share one browser, and each ends with no error."""

import shutil

import pytest
from selenium import webdriver
from selenium.webdriver import ActionChains, Keys
from selenium.webdriver.common.by import By
from selenium.webdriver.support.ui import Select

from processes import wait_for
from rectoverso.resources import DOMAINS

FLAGS = (
    "--headless",
    "--no-sandbox",  # Its sandbox refuses root, which CI may be.
    "--disable-gpu",
    "--disable-dev-shm-usage",
    "--disable-background-networking",
    "--disable-component-update",
    "--no-proxy-server",
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
)
DESKTOP, PHONE = 1200, 360


class Page:
    def __init__(self, browser) -> None:
        self.browser, self.run = browser, browser.execute_script

    def open(self, url: str, width: int = DESKTOP) -> None:
        size = {"width": width, "height": 800, "deviceScaleFactor": 1, "mobile": width == PHONE}
        self.browser.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", size)
        self.browser.get(url)

    def one(self, selector: str):
        return self.browser.find_element(By.CSS_SELECTOR, selector)

    def texts(self, selector: str) -> list[str]:
        script = "return [...document.querySelectorAll(arguments[0])].map(e => e.textContent)"
        return self.run(script, selector)

    def settle(self) -> None:
        wait_for(lambda: not self.texts("[aria-busy=true], #graph > div:empty"))

    def translate(self, text: str) -> None:
        self.run("document.getElementById('source').value = arguments[0]", text)
        self.one("#translate").click()
        self.settle()

    def press(self, *keys: str) -> None:
        ActionChains(self.browser, duration=0).send_keys(*keys).perform()
        self.settle()

    def tab_to(self, selector: str) -> None:
        for _ in range(20):
            self.press(Keys.TAB)
            if self.run("return document.activeElement.matches(arguments[0])", selector):
                return
        raise AssertionError(f"the Tab key never reaches {selector}")

    def fits(self, width: int) -> bool:
        return self.run("return document.documentElement.scrollWidth") <= width


@pytest.fixture(scope="module")
def browser():
    chromium, driver = shutil.which("chromium"), shutil.which("chromedriver")
    if not (chromium and driver):
        pytest.skip("needs Debian's chromium and chromium-driver")
    options = webdriver.ChromeOptions()
    options.binary_location = chromium
    options.set_capability("goog:loggingPrefs", {"browser": "SEVERE"})
    for flag in FLAGS:
        options.add_argument(flag)
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("no_proxy", "127.0.0.1,localhost")
        with webdriver.Chrome(options, webdriver.ChromeService(driver)) as browser:
            yield browser


@pytest.fixture
def page(browser):
    yield Page(browser)
    # A script's error or a breach of the policy, but not a refusal that the page has dealt with.
    errors = [each["message"] for each in browser.get_log("browser")]
    assert [each for each in errors if "status of 401" not in each and "of 413" not in each] == []


def test_a_text_is_shown_with_all_that_is_known_of_it(page, real):
    page.open(real.url)
    page.translate("I miss the black cat.\n\n- The dog zorbles.")
    assert page.texts("#output")[0].startswith("Le chat noir me manque.\n\n- Le chien")
    assert page.texts("#sentences .badge") == ["complete", "partial"]
    assert page.texts("#output mark") == page.texts("#sentences [lang=en] mark") == ["zorbles"]
    assert len(page.texts("#alternatives label")) > 1
    assert page.texts("#back p") == ["I miss the black cat.", "same meaning"]
    assert page.texts(".source .concept")[0] == "miss.v"
    assert {"chat.n", "noir.adj"} < set(page.texts(".target .concept"))
    assert "cat.n → chat.n" in page.texts(".link text")
    page.one("#output .partial").click()
    page.settle()
    assert "does not parse" in page.texts("#graph")[0]


def test_formality_and_domain_are_sent(page, real):
    page.open(real.url)
    assert page.run("return [...domain.options].map(o => o.value)") == list(DOMAINS)
    page.translate("You see the cat.")
    assert page.texts("#output") == ["Vous voyez le chat."]
    Select(page.one("#formality")).select_by_value("informal")
    page.settle()
    assert page.texts("#output") == ["Tu vois le chat."]
    page.translate("")
    page.one("#examples [data-domain=weather]").click()
    page.settle()
    assert page.texts("#output") == ["Bourrasques de neige cessant vers minuit."]


def test_everything_works_by_keyboard(page, fake):
    page.open(fake.url)
    page.tab_to("#source")
    page.press("Bye. Hello.")
    assert page.texts("#output") == ["Adieu. Bonjour."]
    page.tab_to("[name=sentence]")
    page.press(Keys.ARROW_DOWN)
    assert page.texts("#paraphrases li") == ["Hi."]
    page.tab_to("[name=alternative]")
    page.press(Keys.ARROW_DOWN)
    assert page.texts("#output") == ["Adieu. Salut."]
    assert page.texts("#back p") == ["Hello."]
    page.one("#source").send_keys(Keys.TAB)
    page.press(Keys.ENTER)
    assert page.texts(".language") == ["French", "English"]
    assert page.one("#source").get_property("value") == "Adieu. Salut."
    assert page.texts("#output") == ["Bye. Hello."]


def test_input_that_looks_like_html_stays_text(page, real):
    page.open(real.url)
    text = 'I see `<img src=x onerror="window.zq=1">`.\n\n</div><script>zq=1</script> &amp; (*[\\'
    page.translate(text)
    expected = real.answer("/v1/translate", text=text, source="en", target="fr")["text"]
    assert page.texts("#output") == [expected] and "<script>zq=1</script> &amp;" in expected
    assert "<img src=x" in page.texts("#sentences")[0] and "<img" in page.texts("#back")[0]
    assert page.texts("main img, main script") == [] and page.run("return window.zq") is None


def test_on_a_phone_the_panes_stack_and_the_entries_are_listed(page, real):
    page.open(real.url, PHONE)
    page.translate(f"Mary swims across the river. {'z' * 80}")
    source, output = page.one("#source").rect, page.one("#output").rect
    assert output["y"] > source["y"] and output["x"] == source["x"] and page.fits(PHONE)
    assert "river.n → rivière.n" in page.texts(".entries code")
    page.tab_to(".link.rule")
    assert {"swim.v", "across.prep", "traverser.v"} <= set(page.texts(".lit .concept"))


def test_a_token_is_asked_for_and_a_refusal_is_shown(page, start):
    front, _ = start(token="sesame", max_body_bytes=300)
    page.open(front.url)
    page.translate("Hello.")
    page.press("wrong", Keys.ENTER)
    assert page.one("#error").text == "That token was not accepted."
    page.press("sesame", Keys.ENTER)
    assert page.texts("#output") == ["Bonjour."] and not page.one("#token").is_displayed()
    page.translate("Hello. " * 50)
    assert "--max-body-bytes" in page.one("#error").text and page.texts("#output") == [""]


def test_the_reference_lists_every_route_and_tries_one(page, real):
    page.open(f"{real.url}docs", PHONE)
    wait_for(lambda: page.texts("summary"))
    assert page.texts(".method + code") == list(real.get("/openapi.json").json()["paths"])
    page.one("#roundTrip summary").click()
    page.one("#roundTrip button").click()
    wait_for(lambda: page.texts("#roundTrip pre")[0])
    assert "Le chien dort." in page.texts("#roundTrip pre")[0] and page.fits(PHONE)
